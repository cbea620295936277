version: 1
cases:
  - id: 36.523-1/9.2.1.1.2
    title: "Attach Procedure / Success / With IMSI, GUTI reallocation"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.4/completes-attach, with: 'ue.lte_normal and ue.asked_with_imsi and ue.procedure == "attach"'}
