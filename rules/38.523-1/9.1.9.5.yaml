version: 1
cases:
  - id: 38.523-1/9.1.9.5
    title: "RACS / Handling of delete indication for NW assigned UE radio capability ID"
    read: steps
    rules:
      - 24.501/5.4.4.3/updates-after-id-deletion
      - 24.501/4.16/updates-after-deletion
      - {is: 24.501/4.16/no-stale-capability-id, with: ue.capability_id == "deleted"}
      - {is: 24.501/4.16/gives-capability-id, since: {message: CONFIGURATION UPDATE COMMAND, if: 'has("UE radio capability ID deletion indication") ?? false'}}
    checks:
      - {step: 4, that: "An update after the release, without the deleted ID", by: [updates-after-id-deletion, no-stale-capability-id]}
      - {step: 9, that: The update has the new ID, by: gives-capability-id}
      - {step: 12, that: "An update after the accept, without the deleted ID", by: [updates-after-deletion, no-stale-capability-id]}
