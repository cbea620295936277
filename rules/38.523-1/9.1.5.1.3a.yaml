version: 1
cases:
  - id: 38.523-1/9.1.5.1.3a
    title: "Initial registration / 5GS services / NSSAI handling / NSSAI storage"
    read: steps
    rules:
      - {is: 24.501/5.5.1.2.2/names-slices, since: {message: REGISTRATION ACCEPT, if: '(ue.bench and octet("Configured NSSAI", 3) == 2) ?? false'}}
      - {is: 24.501/5.5.1.2.2/requests-provided-slices, since: {message: REGISTRATION ACCEPT, if: '(ue.bench and octet("Configured NSSAI", 3) == 2) ?? false'}}
    checks:
      - {step: "24", that: "The request names slices of the visited PLMN, and none with another mapping", by: [names-slices, requests-provided-slices]}
      - {step: "24", that: Each slice has its mapping once the allowed NSSAI is deleted, missing: The test mode messages that delete the stored NSSAI are not read}
      - {step: "51", that: "The request is made from the default configured NSSAI, and says so", missing: The test mode messages that delete the stored NSSAI are not read}
      - {step: "77", that: "With no NSSAI stored, the request has none", missing: The test mode messages that delete the stored NSSAI are not read}
