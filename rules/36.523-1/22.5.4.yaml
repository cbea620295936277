version: 1
cases:
  - id: 36.523-1/22.5.4
    title: "NB-IoT / Attach to new PLMN GUTI reallocation / Network reject with Extended Wait Timer / Paging with IMSI / Attach Rejected Illegal ME/UE / Detach upon switch-off"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-3-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-3-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-6-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-6-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.2.2.1/detach-identity, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.6/extended-wait, with: 'ue.nb_iot and ue.procedure == "attach"'}
      - {is: 24.301/5.6.2.2.2/paged-with-imsi, with: 'ue.nb_iot and ue.registered and not ue.connected'}
