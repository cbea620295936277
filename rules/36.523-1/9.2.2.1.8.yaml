version: 1
cases:
  - id: 36.523-1/9.2.2.1.8
    title: "UE initiated detach / Abnormal case / Detach and EMM common procedure collision"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.5.2.2.4/ignores-reallocation
      - {is: 24.301/5.5.2.2.2/attaches-before-service, with: msg.name == "GUTI REALLOCATION COMMAND", optional: true}
      - {is: 24.301/5.4.2.3/answers-authentication, with: ue.procedure == "detach"}
      - {is: 24.301/5.4.3.3/completes-security-mode, with: ue.procedure == "detach"}
      - {is: 24.301/5.4.4.3/gives-imsi, with: ue.procedure == "detach"}
      - {is: 24.301/5.4.2.3/right-response, with: ue.procedure == "detach", optional: true}
    checks:
      - {step: "4, 11", that: No GUTI REALLOCATION COMPLETE during a detach, by: ignores-reallocation}
      - {step: 5, that: No answer to paging, by: attaches-before-service}
      - {step: 19, that: The right answer to a challenge during a detach, by: [answers-authentication, right-response]}
      - {step: 27, that: SECURITY MODE COMPLETE during a detach, by: completes-security-mode}
      - {step: 35, that: The IMSI when it is asked for during a detach, by: gives-imsi}
