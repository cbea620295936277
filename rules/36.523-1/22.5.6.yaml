version: 1
cases:
  - id: 36.523-1/22.5.6
    title: "NB-IoT / UE in NB-S1 mode supporting CIoT Optimizations / Attach Abnormal cases / EPS services not allowed / Failure due to non integrity protection / Unsuccessful attach after 5 attempts / Repeated rejects for network failures / Change of cell into a new tracking area / Detach procedure collision / UE initiated detach USIM removed from the UE"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - 24.301/5.5.1.2.6/waits-t3411
      - 24.301/5.5.1.2.6/retries-after-t3411
      - 24.301/5.5.1.2.6/waits-t3402
      - 24.301/5.5.1.2.6/retries-after-t3402
      - 24.301/5.5.1.2.6/identities-after-five
      - {is: 24.301/5.5.1.2.6/restarts-before-complete, optional: true}
      - 24.301/5.5.1.2.5/reject-7-no-retry
      - 24.301/5.5.1.2.5/reject-7-fresh-attach
      - {is: 24.301/4.4.4.2/plain-attach-accept, watch: 3s}
      - {is: 24.301/5.5.1.2.4/completes-attach, since: &collision {message: [ATTACH ACCEPT, DETACH REQUEST], from: network, if: 'ue.procedure == "attach" and (msg.discarded or msg.name == "DETACH REQUEST")'}}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *collision, optional: true}
      - {is: 24.301/5.2.3.2.1/stays-detached, optional: true}
      - {is: 24.301/5.5.2.3.2/accepts-detach, with: ue.procedure == "attach"}
      - {is: 24.301/5.5.2.3.2/re-attaches, with: ue.procedure == "attach", optional: true}
    checks:
      - {step: "3a, 6, 10, 14", that: "No new attempt before T3411 ends, nor before T3410 if there is no answer", by: waits-t3411}
      - {step: "4, 7, 11, 15", that: A new attempt when T3411 ends, by: retries-after-t3411}
      - {step: 19, that: "After five failures, attach with the IMSI when T3402 ends", by: [waits-t3402, retries-after-t3402, identities-after-five]}
      - {step: 49, that: "In a new TA before ATTACH COMPLETE is through, attach again", by: restarts-before-complete}
      - {step: 49, that: That attach has the new GUTI, missing: Another identity is taken as a sign that the accept did not arrive}
      - {step: "58, 60", that: "No attach after #7", by: reject-7-no-retry}
      - {step: 63, that: "After #7 and a power cycle, attach with the IMSI", by: reject-7-fresh-attach}
      - {step: "67, 73, 75", that: No answer to an accept that is plain or has a wrong MAC, by: plain-attach-accept}
      - {step: "77, 99", that: ATTACH COMPLETE answers a sound accept, by: completes-attach}
      - {step: 78, that: The UE answers a paging with the GUTI of that accept, by: answers-paging}
      - {step: 82a1, that: No answer to paging without the USIM, by: stays-detached}
      - {step: 87, that: DETACH ACCEPT answers a detach during the attach, by: accepts-detach}
      - {step: 97Aa3, that: 'From Release 15, attach again after a detach with "re-attach required"', by: re-attaches}
