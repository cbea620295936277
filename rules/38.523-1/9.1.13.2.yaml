version: 1
cases:
  - id: 38.523-1/9.1.13.2
    title: "NSSRG / Generic UE configuration update"
    read: steps
    rules:
      - 24.501/5.5.1.2.2/announces-nssrg
      - {is: 24.501/5.4.4.3/acknowledges-update, with: '(has("NSSRG information")) ?? false'}
      - {is: 24.501/5.5.1.2.2/slices-share-group, since: {message: CONFIGURATION UPDATE COMMAND, if: '(has("NSSRG information")) ?? false'}}
      - {is: 24.501/5.5.1.2.2/names-slices, since: {message: CONFIGURATION UPDATE COMMAND, if: '(has("NSSRG information")) ?? false'}}
    checks:
      - {step: "4", that: The request announces NSSRG, by: announces-nssrg}
      - {step: "21", that: The command is acknowledged, by: acknowledges-update}
      - {step: "26", that: The next request names slices that share one of the new groups, by: [slices-share-group, names-slices]}
