version: 1
cases:
  - id: 38.523-1/9.1.13.1
    title: "NSSRG / Initial registration"
    read: steps
    rules:
      - 24.501/5.5.1.2.2/announces-nssrg
      - 24.501/5.5.1.2.2/slices-share-group
      - {is: 24.501/5.5.1.2.2/names-slices, since: {message: REGISTRATION ACCEPT, if: '(has("NSSRG information")) ?? false'}}
    checks:
      - {step: "5", that: The request announces NSSRG, by: announces-nssrg}
      - {step: "27", that: The next request names slices that share a group, by: [slices-share-group, names-slices]}
