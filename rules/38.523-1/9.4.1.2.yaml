version: 1
cases:
  - id: 38.523-1/9.4.1.2
    title: "NR NTN / Mobility registration update / supported TACs not part of UE registration area"
    read: steps
    with: ue.bench
    rules:
      - {is: 24.501/5.5.1.2.2/last-visited-tai, with: msg.type == "mobility"}
    checks:
      - {step: 2, that: The update has the last visited TAI, by: last-visited-tai}
