version: 1
each:
  - {case: 9.2.1.1.28, title: IMS, step: "5, 9a2", pdn: first}
  - {case: 9.2.1.1.28a, title: IMS / Second PDN, step: "18", pdn: second}
cases:
  - id: 36.523-1/${case}
    title: Attach / Success / ${title}
    read: steps
    checks:
      - {step: "${step}", that: "For its ${pdn} PDN the UE asks for a P-CSCF address", missing: The protocol configuration options are not read}
