version: 1
cases:
  - id: 36.523-1/22.5.16
    title: "NB-IoT / Normal tracking area update / Rejected / EPS service not allowed /EPS services not allowed in this PLMN"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-14-stays-away, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.5/reject-14-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.5/reject-7-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.5/reject-7-fresh-attach, with: 'ue.nb_iot'}
