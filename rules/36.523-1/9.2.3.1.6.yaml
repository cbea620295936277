version: 1
cases:
  - id: 36.523-1/9.2.3.1.6
    title: "Normal tracking area update / UE with ISR active moves to E-UTRAN"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.6.2.2.1/answers-paging, since: &isr {message: TAU ACCEPT, if: 'ue.bench and bit("EPS update result", 1, 3)'}, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *isr}
    checks:
      - {step: 17, that: No update on the return to a listed TA while ISR is active, unseen: Whether ISR is still active is settled on 2G or 3G}
      - {step: 18, that: A paging is answered after that return, unseen: Whether the UE is still registered is settled on 2G or 3G}
      - {step: 20, that: "An update in the new TA, with the native GUTI and the last visited TAI", missing: What the UE held is forgotten during a stay on 2G or 3G}
      - {step: 23, that: "A paging is answered there, with the new S-TMSI", by: [answers-paging, service-identity]}
