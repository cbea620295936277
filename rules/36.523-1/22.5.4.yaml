version: 1
cases:
  - id: 36.523-1/22.5.4
    title: "NB-IoT / Attach to new PLMN GUTI reallocation / Network reject with Extended Wait Timer / Paging with IMSI / Attach Rejected Illegal ME/UE / Detach upon switch-off"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - {is: 24.301/5.5.1.2.6/extended-wait, optional: true}
      - {is: 24.301/5.5.1.2.6/keeps-key-after-wait, optional: true}
      - 24.301/D.1/signalling-cause
      - {is: 24.301/5.6.2.2.2/paged-with-imsi, optional: true}
      - {is: 24.301/5.5.2.2.1/detach-identity, optional: true}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, with: 'ue.bench or not (cell.equivalent ?? true)'}
      - {is: 24.301/5.5.1.2.2/last-visited-tai, with: ue.bench}
      - {is: 24.301/4.4.2.1/keeps-key-set, optional: true}
      - 24.301/5.5.1.2.5/reject-3-no-retry
      - 24.301/5.5.1.2.5/reject-3-fresh-attach
      - 24.301/5.5.1.2.5/reject-6-no-retry
      - 24.301/5.5.1.2.5/reject-6-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: ATTACH REJECT, cause: [3, 6]}}
      - {is: 24.301/5.5.1.2.2/keeps-key-in-new-plmn, optional: true}
    checks:
      - {step: 8, that: The UE attaches again when the extended wait time ends, by: extended-wait}
      - {step: "8, 24, 45, 86, 102a3", that: Each attach opens its connection as signalling, by: signalling-cause}
      - {step: 10, that: "That attach has the GUTI, the key set and the last visited TAI", by: [attaches-with-guti, last-visited-tai, keeps-key-after-wait]}
      - {step: 26, that: A paging with the IMSI brings an attach with the IMSI, by: paged-with-imsi}
      - {step: "37Aa5, 68Aa5", that: The UE detaches as it is switched off, unseen: A power cut looks the same}
      - {step: "37Aa5, 68Aa5", that: That detach has the GUTI, by: detach-identity}
      - {step: 47, that: "After a power cycle, attach with the GUTI, the key set and the last visited TAI", by: [attaches-with-guti, last-visited-tai, keeps-key-set]}
      - {step: "50, 52", that: "After #3, no answer to paging and no attach", by: reject-3-no-retry}
      - {step: 57, that: "After #3 and a power cycle, attach with the IMSI", by: [reject-3-fresh-attach, starts-after-restart]}
      - {step: "81, 82", that: "After #6, no answer to paging and no attach", by: reject-6-no-retry}
      - {step: 88, that: "After #6 and a power cycle, attach with the IMSI", by: [reject-6-fresh-attach, starts-after-restart]}
      - {step: 102a5, that: "In a new PLMN, attach with the IMSI and the key set held", by: [attaches-with-guti, keeps-key-in-new-plmn]}
