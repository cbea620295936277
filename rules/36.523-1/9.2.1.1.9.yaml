# Attach / Rejected / IMSI invalid, and Illegal ME
version: 1
each:
  - {case: 9.2.1.1.9, cause: 3}
  - {case: 9.2.1.1.10, cause: 6}
rules:
  - id: 36.523-1/${case}/TP1
    title: "After ATTACH REJECT #${cause}, send no attach, update or service request until a restart"
    clause: TS 24.301 5.5.1.2.5
    with: ue.lte
    when: {message: ATTACH REJECT, cause: "${cause}"}
    then: {never: ANY REQUEST, while: usim-invalid}
    limits: From Release 13, a plain reject leaves an attach with the IMSI in another TA lawful (5.3.7b).

  - id: 36.523-1/${case}/TP2
    title: "After ATTACH REJECT #${cause}, attach after a restart, with the IMSI, KSI 7 and no last visited TAI or old LAI"
    clause: TS 24.301 5.5.1.2.5
    with: ue.lte
    when: {message: ATTACH REJECT, cause: "${cause}"}
    then:
      - next: ATTACH REQUEST
        having:
          - msg.fresh
          - msg.session == "PDN CONNECTIVITY REQUEST" or (msg.session == "ESM DUMMY MESSAGE" and ((ue.release >= 13) ?? false))
          - not msg.has_lai
          - msg.type != "normal" or not msg.has_tmsi_status
      - {after: RESTART, follow: ATTACH REQUEST, due: ue.bench and cell.owed == "attach"}
    limits: The TMSI status is checked only in an EPS-only attach, since a combined one without a TMSI must carry it.
---
version: 1
each:
  - {case: 9.2.1.1.9, title: IMSI invalid}
  - {case: 9.2.1.1.10, title: illegal ME}
cases:
  - id: 36.523-1/${case}
    title: Attach / rejected / ${title}
    read: steps
    checks:
      - {step: "7, 9", that: "No attach in another TA, even if the user asks", by: TP1}
      - {step: "11", that: No answer to paging, by: TP1}
      - {step: "12a2, 12a4", that: No attach in another PLMN, by: TP1}
      - {step: "19", that: Attach with the IMSI after a restart, by: TP2}
