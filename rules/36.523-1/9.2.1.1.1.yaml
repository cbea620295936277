version: 1
cases:
  - id: 36.523-1/9.2.1.1.1
    title: "Attach / Success / Valid GUTI"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, with: 'ue.lte_normal'}
      - {is: 24.301/5.5.1.2.4/completes-attach, with: 'ue.lte_normal and not (ue.asked_with_imsi ?? false) and ue.procedure == "attach"'}
