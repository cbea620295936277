version: 1
cases:
  - id: 36.523-1/9.2.3.1.4
    title: "Normal tracking area update / list of equivalent PLMNs in the TRACKING AREA UPDATE ACCEPT message"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.4/equivalent-plmn, with: 'ue.lte'}
