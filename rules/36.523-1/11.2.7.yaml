version: 1
cases:
  - id: 36.523-1/11.2.7
    title: "UE has PDN connection for emergency bearer services / Normal tracking area update / Accepted / Local Emergency Numbers List is not sent by the network / Handling of the lists of forbidden tracking areas"
    read: steps
    with: ue.lte
    rules:
      - 24.301/D.1/emergency-service-cause
      - 24.301/5.5.3.2.4/forbidden-after-emergency
    checks:
      - {step: "4", that: "With an emergency PDN connection, an update in the forbidden PLMN", missing: No rule demands an update of a UE in emergency service}
      - {step: "13", that: "A number of an earlier list is still taken for an emergency number", unseen: A trace does not show which number the user has dialled}
      - {step: "13", that: "The connection for that call is opened as an emergency call", by: emergency-service-cause}
      - {step: "24", that: "After the emergency, an update in the allowed PLMN and not in the forbidden one", by: forbidden-after-emergency}
