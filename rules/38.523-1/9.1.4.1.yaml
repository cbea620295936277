version: 1
cases:
  - id: 38.523-1/9.1.4.1
    title: "Generic UE configuration update / New 5G-GUTI, NITZ, registration requested, network slicing indication, new allowed NSSAI / Acknowledgement from the UE"
    read: steps
    rules:
      - 24.501/5.4.4.3/acknowledges-update
      - {is: 24.501/5.6.1.2/service-identity, with: ue.bench, since: {message: CONFIGURATION UPDATE COMMAND, if: '(msg.assigns_guti) ?? false'}}
      - 24.501/5.4.4.3/no-unasked-acknowledgement
      - 24.501/5.4.4.3/registers-when-asked
      - {is: 24.501/5.5.1.2.2/names-slices, since: {message: CONFIGURATION UPDATE COMMAND, if: '(msg.asks_registration) ?? false'}}
      - {is: 24.501/5.5.1.2.2/requests-provided-slices, since: {message: CONFIGURATION UPDATE COMMAND, if: '(msg.asks_registration) ?? false'}}
    checks:
      - {step: "2", that: The new 5G-GUTI is acknowledged, by: acknowledges-update}
      - {step: "5-11", that: The paging is answered with the new 5G-S-TMSI, by: service-identity}
      - {step: "13", that: A command that asks for no acknowledgement gets none, by: no-unasked-acknowledgement}
      - {step: "14", that: The UE has the time and the names of the network, unseen: It shows only in the answer to an AT command}
      - {step: "33", that: "An update follows the release, for configured slices", by: [registers-when-asked, names-slices, requests-provided-slices]}
      - {step: "45, 48, 68", that: The UE has stored the allowed NSSAI, unseen: It shows only in the answer to an AT command}
