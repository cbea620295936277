version: 1
cases:
  - id: 36.523-1/9.2.3.2.1
    title: "Combined tracking area update / successful"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.2/updates-with-guti, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.3.2.4/completes-update, with: 'ue.lte_combined and ue.procedure == "update"'}
      - {is: 24.301/5.5.3.3.2/update-type, with: 'ue.lte_combined and known(ue.combined)'}
