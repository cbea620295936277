version: 1
cases:
  - id: 36.523-1/22.5.3
    title: "NB-IoT / NW initiated detach Re-attach required / UE initiated detach Abnormal case EMM common procedure collision / UE initiated detach Abnormal case Local detach after 5 attempts due to no network response"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - 24.301/5.5.2.3.2/accepts-detach
      - 24.301/5.5.2.3.2/re-attaches
      - {is: 24.301/5.4.2.3/answers-authentication, with: &detaching ue.procedure == "detach", optional: true}
      - {is: 24.301/5.4.3.3/completes-security-mode, with: *detaching, optional: true}
      - {is: 24.301/5.4.4.3/gives-imsi, with: *detaching, optional: true}
      - {is: 24.301/5.5.2.2.4/ignores-reallocation, optional: true}
      - {is: 24.301/5.5.2.2.4/repeats-detach, optional: true}
      - {is: 24.301/5.5.2.2.4/detaches-until-answered, optional: true}
      - {is: 24.301/5.5.2.2.1/detach-identity, with: *detaching, optional: true}
      - {is: 24.301/5.5.2.2.4/detaches-locally, optional: true}
      - {is: 24.301/D.1/signalling-cause, since: &fifth {message: DETACH REQUEST, from: ue, if: ue.detach_sends == 4}, optional: true}
      - {is: 24.301/4.4.2.3/protects-request, since: *fifth, optional: true}
    checks:
      - {step: 2, that: DETACH ACCEPT answers the network's detach, by: accepts-detach}
      - {step: 5, that: The UE attaches again with its GUTI and key set, by: re-attaches}
      - {step: 5Aa5, that: A challenge is answered during the UE's detach, by: answers-authentication}
      - {step: 5Aa7, that: So is SECURITY MODE COMMAND, by: completes-security-mode}
      - {step: 5Aa9, that: So is a request for the IMSI, by: gives-imsi}
      - {step: 5Aa12, that: GUTI REALLOCATION COMMAND is ignored, by: ignores-reallocation}
      - {step: 5Aa13, that: "The detach is repeated four times, each when T3421 ends", by: [repeats-detach, detaches-until-answered, detach-identity]}
      - {step: 5Aa16a2, that: An attach after that opens its connection as signalling, by: signalling-cause}
      - {step: 5Aa16a5, that: That attach is integrity protected, by: protects-request}
      - {step: 5Aa16b1, that: "Otherwise the UE is detached, and answers no paging", by: detaches-locally}
