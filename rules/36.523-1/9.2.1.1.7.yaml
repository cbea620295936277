version: 1
cases:
  - id: 36.523-1/9.2.1.1.7
    title: "Attach Procedure / Success / List of equivalent PLMNs in the ATTACH ACCEPT message"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.4/equivalent-plmn, with: 'ue.lte'}
