version: 1
cases:
  - id: 36.523-1/22.5.20
    title: "NB-IoT/ UE in NB-S1 mode supporting control plane data back-off timer/ Service reject with extended wait time CP data/ Release with extended wait time CP data/ Attach accept with extended wait time CP data"
    read: steps
    with: ue.nb_iot
    rules:
      - 24.301/5.6.1.6/waits-t3448
      - 24.301/5.5.3.2.2/announces-t3448
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: {message: ATTACH REQUEST, if: 'ue.bench and bit("UE network capability", 9, 4)'}}
    checks:
      - {step: "5, 17b, 29E", that: The UE sends the looped data, unseen: Only the test loop says that the UE has data to send}
      - {step: "8A3, 29B", that: No data from idle mode before T3448 ends, by: waits-t3448}
      - {step: "10, 13", that: The update announces the back-off timer, by: announces-t3448}
      - {step: 10, that: The update does not wait for T3448, by: updates-in-new-ta}
      - {step: 13, that: Nor does the next, missing: Silence is excused where a release may have started a timer}
