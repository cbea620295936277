version: 1
cases:
  - id: 36.523-1/13.1.21
    title: "Emergency Call setup from E-UTRA RRC_IDLE but IMS voice not available / IMS VoPS supported / EMC BS supported / UE performs emergency call via CS domain"
    read: purposes
    with: ue.lte
    rules:
      - {is: 24.301/D.1/emergency-cause, with: 'msg.name == "EXTENDED SERVICE REQUEST"'}
      - 24.301/5.6.1.2/emergency-fallback-type
    checks:
      - {step: "TP1", that: "A request for emergency CS fallback, on a connection opened as an emergency call", by: [emergency-cause, emergency-fallback-type]}
      - {step: "TP1", that: "The call is set up in the CS domain", unseen: Those steps are on 2G or 3G}
