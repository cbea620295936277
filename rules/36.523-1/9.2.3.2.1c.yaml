version: 1
cases:
  - id: 36.523-1/9.2.3.2.1c
    title: "Combined tracking area update / Success / CS Fallback not preferred"
    read: steps
    with: ue.lte_combined
    rules:
      - {is: 24.301/5.6.2.3.1/answers-cs-paging, since: &accept {message: TAU ACCEPT, if: '(bit("Additional update result", 1, 1) and not msg.sms_only) ?? false'}, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *accept}
    checks:
      - {step: 8, that: A data-centric UE does not try the 3G cell, unseen: It happens on 2G or 3G}
      - {step: 14, that: A paging for the CS domain is answered with a request for terminating CS fallback, by: answers-cs-paging}
      - {step: "14, 28", that: The request for CS fallback has the key set and the M-TMSI held, by: service-identity}
      - {step: 28, that: It comes when the user starts a call, unseen: An actions file cannot express the user's request}
