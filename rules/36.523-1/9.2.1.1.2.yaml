version: 1
cases:
  - id: 36.523-1/9.2.1.1.2
    title: Attach Procedure / Success / With IMSI, GUTI reallocation
    read: steps
    with: ue.lte_normal
    rules:
      - 24.301/5.6.2.2.2/paged-with-imsi
      - {is: 24.301/5.5.1.2.4/completes-attach, with: ue.asked_with_imsi}
      - {is: 24.301/5.5.2.2.1/detach-identity, since: {message: ATTACH REQUEST, if: ue.bench and msg.identity == "IMSI"}, with: not msg.switch_off}
    checks:
      - {step: "2", that: Attach with the IMSI after a paging with the IMSI, by: paged-with-imsi}
      - {step: 8A, that: The UE completes that attach, by: completes-attach}
      - {step: "10", that: It detaches with its new GUTI, by: detach-identity}
      - {step: "10", that: It detaches at all when the user asks, unseen: No trace shows the user's request}
