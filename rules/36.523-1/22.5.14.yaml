version: 1
cases:
  - id: 36.523-1/22.5.14
    title: "NB-IoT / Attach / Rejected / Tracking Area not allowed / Roaming not allowed in this tracking area / No suitable cells in tracking area"
    read: title
    rules:
      - {is: 24.301/5.5.1.2.5/reject-12-stays-away, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-12-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-12-moves-on, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-13-stays-away, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-13-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-13-moves-on, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-15-stays-away, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-15-fresh-attach, with: 'ue.nb_iot'}
      - {is: 24.301/5.5.1.2.5/reject-15-moves-on, with: 'ue.nb_iot'}
