version: 1
cases:
  - id: 36.523-1/22.5.8
    title: "NB-IoT / Normal tracking area update Abnormal case / Success or fail after several attempts due to no network response / TA belongs to TAI list and status is UPDATED / TRACKING AREA UPDATE REJECT / Change of cell into a new tracking area / Tracking area updating and detach procedure collision"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - 24.301/5.5.3.2.6/protocol-error-waits
      - {is: 24.301/5.5.3.2.6/restarts-on-reselection, optional: true}
      - {is: 24.301/5.5.3.2.6/restarts-in-new-ta, optional: true}
      - 24.301/5.5.3.2.6/waits-t3411
      - 24.301/5.5.3.2.6/waits-t3402
      - 24.301/5.5.3.2.6/retries-after-t3402
      - 24.301/5.5.3.2.6/identities-after-five
      - 24.301/5.5.3.2.6/retries-in-new-ta
      - {is: 24.301/5.5.1.2.6/obeys-barring, with: ue.registered, optional: true}
      - {is: 24.301/5.5.3.2.6/extended-wait, optional: true}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: &failed {message: TAU REQUEST, if: ue.failure != "none"}}
      - {is: 24.301/5.6.2.2.1/answers-paging, with: ue.failure != "none", optional: true}
      - {is: 24.301/5.5.3.2.2/updates-before-service, since: *failed, optional: true}
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: ue.procedure == "update"}
      - 24.301/5.5.2.3.2/detach-12-stays-away
      - {is: 24.301/5.5.1.2.6/asks-again, with: ue.procedure == "update", optional: true}
    checks:
      - {step: "6, 14, 22, 30, 38", that: "After #95, #96, #97, #99 or #111, update when T3402 ends", by: protocol-error-waits}
      - {step: 47, that: An unanswered update starts again in a new TA, by: [restarts-on-reselection, restarts-in-new-ta]}
      - {step: 68, that: "After five failures, update with the GUTI when T3402 ends", by: [waits-t3402, retries-after-t3402, identities-after-five]}
      - {step: 82, that: A new TA ends the wait for T3402, by: retries-in-new-ta}
      - {step: "87, 99", that: No update on a cell that bars access, by: obeys-barring}
      - {step: 92, that: "After the radio refuses the connection, no update before the extended wait time ends", by: extended-wait}
      - {step: 93, that: An update when it ends, by: asks-again}
      - {step: 101, that: Update on a cell that is not barred, by: updates-in-new-ta}
      - {step: 116, that: The UE answers a paging after a failed periodic update, by: answers-paging}
      - {step: 120a3, that: No new attempt before T3411 ends, by: waits-t3411}
      - {step: 134, that: No service request after a failed update outside the TAI list, by: updates-before-service}
      - {step: 144A, that: DETACH ACCEPT answers a detach during the update, by: accepts-detach}
      - {step: 147, that: No answer to paging after that detach, by: detach-12-stays-away}
