version: 1
cases:
  - id: 38.523-1/9.1.9.2
    title: "RACS / UE configuration update / UE radio capability ID"
    read: steps
    rules:
      - {is: 24.501/5.4.4.3/acknowledges-update, with: 'has("UE radio capability ID")'}
      - {is: 24.501/4.16/gives-capability-id, since: {message: CONFIGURATION UPDATE COMMAND, if: 'has("UE radio capability ID") ?? false'}}
    checks:
      - {step: 2, that: CONFIGURATION UPDATE COMPLETE, by: acknowledges-update}
      - {step: 5, that: The update has the RACS bit and the new ID, by: gives-capability-id}
