version: 1
cases:
  - id: 38.523-1/9.3.1.2
    title: "Inter-system mobility registration update / Single-registration mode with N26 / 5GMM-IDLE / EPC to 5GC"
    read: steps
    rules:
      - 24.501/5.5.1.3.2/maps-guti
      - {is: 24.501/5.5.1.3.2/contains-update, optional: true}
      - {is: 24.501/4.4.6/cleartext-only, with: &moves 'msg.type == "mobility" and has("UE status")'}
      - {is: 24.501/4.4.6/replays-update, since: {message: REGISTRATION REQUEST, if: *moves}}
    checks:
      - {step: 2, that: "The request on NR has only cleartext IEs, and SECURITY MODE COMPLETE has all of it", by: [cleartext-only, replays-update]}
      - {step: 2, that: "It is a mobility update with the UE status, the 5G-GUTI mapped from the GUTI, and an EPS update in its container", by: [maps-guti, contains-update]}
