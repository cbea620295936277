version: 1
cases:
  - id: 36.523-1/9.2.1.2.1
    title: "Combined attach procedure / Success / EPS and non-EPS services"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, with: 'ue.lte_combined'}
      - {is: 24.301/5.5.1.2.4/completes-attach, with: 'ue.lte_combined and ue.procedure == "attach"'}
