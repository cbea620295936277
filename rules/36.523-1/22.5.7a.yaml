version: 1
cases:
  - id: 36.523-1/22.5.7a
    title: "NB-IoT / Periodic tracking area update Accepted / Normal tracking area update List of equivalent PLMNs in the TRACKING AREA UPDATE ACCEPT message / Normal tracking area update Rejected (IMSI invalid / Illegal ME / UE identity cannot be derived by the network / UE implicitly detached / PLMN not allowed"
    read: title
    rules:
      - {is: 24.301/5.5.3.2.5/reject-11-stays-away, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.5/reject-11-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.5/reject-10-attaches, with: '(ue.nb_iot) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)'}
      - {is: 24.301/5.5.3.2.5/reject-9-fresh-attach, with: '(ue.nb_iot) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)'}
      - {is: 24.301/5.5.3.2.5/reject-3-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.5/reject-3-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.5/reject-6-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.5/reject-6-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.3.2.4/equivalent-plmn, with: 'ue.nb_iot'}
      - {is: 24.301/5.3.5/periodic-not-early, with: 'ue.nb_iot and not ue.extended_periodic'}
      - {is: 24.301/5.3.5/periodic-on-time, with: 'ue.bench and ue.nb_iot and not ue.extended_periodic'}
