version: 1
cases:
  - id: 36.523-1/22.5.5
    title: "NB-IoT / Attach Procedure / Success / List of equivalent PLMNs in the ATTACH ACCEPT message / Attach / Rejected / PLMN not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-11-stays-away, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-11-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.4/equivalent-plmn, with: 'ue.nb_iot'}
