version: 1
cases:
  - id: 36.523-1/22.5.9
    title: "NB-IoT / UE in NB-S1 mode supporting CIoT Optimizations / Paging with not matching identity / Control Plane Service request Rejected (IMSI invalid / Illegal ME / EPS services not allowed / UE identity cannot be derived by the network / UE implicitly detached)"
    read: title
    rules:
      - {is: 24.301/5.6.1.5/reject-10-attaches, with: '(ue.nb_iot) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)'}
      - {is: 24.301/5.6.1.5/reject-9-fresh-attach, with: '(ue.nb_iot) and not ((ue.procedure_type in ["mo-csfb", "mt-csfb"]) ?? false)'}
      - {is: 24.301/5.6.1.5/reject-3-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.6.1.5/reject-3-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.6.1.5/reject-6-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.6.1.5/reject-6-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.6.1.5/reject-7-no-retry, with: 'ue.nb_iot'}
      - {is: 24.301/5.6.1.5/reject-7-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.6.1.2/service-identity, with: 'msg.name == "CONTROL PLANE SERVICE REQUEST"'}
      - {is: 24.301/5.6.2.2.1/answers-paging, with: 'ue.nb_iot and ue.state == "EMM-REGISTERED.NORMAL-SERVICE" and not ue.connected and not (ue.power_saving ?? false)'}
