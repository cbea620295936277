version: 1
cases:
  - id: 38.523-1/9.1.2.2
    title: "Protection of initial NAS signalling messages"
    read: steps
    rules:
      - {is: 24.501/4.4.6/cleartext-only, with: '(msg.ksi == 7) ?? false'}
      - 24.501/4.4.6/replays-request
    checks:
      - {step: "5", that: Without a security context the request has only cleartext IEs, by: cleartext-only}
      - {step: "9", that: SECURITY MODE COMPLETE holds the whole request, by: replays-request}

      - {step: "9", that: The replayed request has no container of its own, missing: No rule looks for a container within a container}
