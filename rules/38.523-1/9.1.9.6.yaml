version: 1
cases:
  - id: 38.523-1/9.1.9.6
    title: "RACS / Change in radio capability / NW assigned URCID"
    read: steps
    rules:
      - {is: 24.501/5.5.1.3.2/updates-with-guti, with: 'ue.bench and bit("5GS update type", 3, 2)'}
    checks:
      - {step: 2, that: An update that asks for a radio capability update, unseen: Only the user's command says that the capability has changed}
      - {step: 2, that: That update has the 5G-GUTI and key set held, by: updates-with-guti}
