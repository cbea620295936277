# The limits that a Radio Policy Manager keeps by default. A SIM can change them, and only some operators ask for them.
version: 1
rules:
  - id: gsma-rpm/F1
    title: After an unanswered PDN request, at most 60 more an hour for that APN
    clause: GSMA TS.34, Radio Policy Manager
    limits: A NAS retransmission is no new request. An attach that withholds its APN, and is never asked for it, is not counted.
    per: apn
    when:
      message: PDN CONNECTIVITY REQUEST
      # An ATTACH REJECT is an answer too.
      if: >-
        msg.after_silence and msg.sent_before == 0 and
        (not msg.with_attach or ue.procedure == "attach" or ue.failure in ["no-answer", "released"])
    then: {at_most: 60, within: 1h}
    examples:
      - name: the limit
        expect: pass
        hex:
          - repeat: 61
            every: 50
            lines: 0 ul 0201d011 28020161
          - 7200 ul 0201d011 2802017a
      - name: one more
        expect: fail
        hex:
          - repeat: 62
            every: 50
            lines: 0 ul 0201d011 28020161
      - name: retransmissions
        expect: pass
        hex:
          - repeat: 61
            every: 50
            lines: |
              0 ul 0201d011 28020161
              8 ul 0201d011 28020161
              16 ul 0201d011 28020161
          - 7200 ul 0201d011 2802017a
      - name: the limit in attaches
        expect: pass
        hex:
          - repeat: 61
            every: 50
            lines: 0 ul 0741710809101010325400 1002f070 0004 0201d011
          - 7200 ul 0201d011 2802017a
      - name: one more in attaches
        expect: fail
        hex:
          - repeat: 62
            every: 50
            lines: 0 ul 0741710809101010325400 1002f070 0004 0201d011
      - name: attaches that are rejected
        expect: none
        hex:
          - repeat: 62
            every: 50
            lines: |
              0 ul 0741710809101010325400 1002f070 0004 0201d011
              0.2 dl 074411

  - id: gsma-rpm/F2
    title: "After ESM #8, #27, #28, #29, #30, #32 or #33, at most 30 PDN requests an hour for that APN"
    clause: GSMA TS.34, Radio Policy Manager
    limits: The count ends when the network grants that APN. A NAS retransmission is no new request.
    per: apn
    when: {message: PDN CONNECTIVITY REJECT, cause: [8, 27, 28, 29, 30, 32, 33]}
    then:
      at_most: 30
      within: 1h
      message: PDN CONNECTIVITY REQUEST
      if: msg.sent_before == 0
      until: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST
    examples:
      - name: the limit
        expect: pass
        hex:
          - repeat: 31
            every: 50
            lines: |
              0 ul 0201d011 28020161
              0.2 dl 0201d11b
          - 7200 ul 0201d011 2802017a
      - name: one more
        expect: fail
        hex:
          - repeat: 32
            every: 50
            lines: |
              0 ul 0201d011 28020161
              0.2 dl 0201d11b
      - name: two APNs
        expect: pass
        hex:
          - repeat: 31
            every: 50
            lines: |
              0 ul 0201d011 28020161
              0.2 dl 0201d11b
              20 ul 0201d011 28020162
              20.2 dl 0201d11b
          - 7200 ul 0201d011 2802017a
      - name: the limit in attaches
        expect: pass
        hex:
          - repeat: 31
            every: 50
            lines: |
              0 ul 0741710809101010325400 1002f070 0004 0201d011
              0.2 dl 074413 780004 0201d11b
          - 7200 ul 0201d011 2802017a
      - name: one more in attaches
        expect: fail
        hex:
          - repeat: 32
            every: 50
            lines: |
              0 ul 0741710809101010325400 1002f070 0004 0201d011
              0.2 dl 074413 780004 0201d11b

  - id: gsma-rpm/F3
    title: "After ESM #25, #26, #31, #34, #35, #38, #102 or #111, at most 60 PDN requests an hour for that APN"
    clause: GSMA TS.34, Radio Policy Manager
    limits: The count ends when the network grants that APN. A NAS retransmission is no new request.
    per: apn
    when: {message: PDN CONNECTIVITY REJECT, cause: [25, 26, 31, 34, 35, 38, 102, 111]}
    then:
      at_most: 60
      within: 1h
      message: PDN CONNECTIVITY REQUEST
      if: msg.sent_before == 0
      until: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST
    examples:
      - name: the limit
        expect: pass
        hex:
          - repeat: 61
            every: 50
            lines: |
              0 ul 0201d011 28020161
              0.2 dl 0201d11f
          - 7200 ul 0201d011 2802017a
      - name: one more
        expect: fail
        hex:
          - repeat: 62
            every: 50
            lines: |
              0 ul 0201d011 28020161
              0.2 dl 0201d11f
      - name: the limit in attaches
        expect: pass
        hex:
          - repeat: 61
            every: 50
            lines: |
              0 ul 0741710809101010325400 1002f070 0004 0201d011
              0.2 dl 074413 780004 0201d11f
          - 7200 ul 0201d011 2802017a
      - name: one more in attaches
        expect: fail
        hex:
          - repeat: 62
            every: 50
            lines: |
              0 ul 0741710809101010325400 1002f070 0004 0201d011
              0.2 dl 074413 780004 0201d11f

  - id: gsma-rpm/F4
    title: Activate and deactivate a PDN connection at most 30 times an hour for each APN
    clause: GSMA TS.34, Radio Policy Manager
    limits: A connection ends with an accepted deactivation or with the UE's detach. One that is dropped in silence is not counted.
    per: apn
    when: ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT
    then:
      at_most: 30
      within: 1h
      message: [DEACTIVATE EPS BEARER CONTEXT ACCEPT, DETACH REQUEST]
      if: 'msg.name == "DETACH REQUEST" ? trigger.apn_connected and msg.type != "imsi-detach" : session.default and not session.emergency'
    examples:
      - name: the limit
        expect: pass
        hex:
          - repeat: 30
            every: 60
            lines: |
              0 ul 0201d011 28020161
              0.1 dl 6201c1 0109 020161 05010a000001
              0.2 ul 6200c2
              5 ul 0202d206
              5.1 dl 6202cd24
              5.2 ul 6200ce
          - 7200 ul 0201d011 2802017a
      - name: one more
        expect: fail
        hex:
          - repeat: 31
            every: 60
            lines: |
              0 ul 0201d011 28020161
              0.1 dl 6201c1 0109 020161 05010a000001
              0.2 ul 6200c2
              5 ul 0202d206
              5.1 dl 6202cd24
              5.2 ul 6200ce
      - name: two APNs
        expect: pass
        hex:
          - repeat: 30
            every: 60
            lines: |
              0 ul 0201d011 28020161
              0.1 dl 6201c1 0109 020161 05010a000001
              0.2 ul 6200c2
              5 ul 0202d206
              5.1 dl 6202cd24
              5.2 ul 6200ce
              20 ul 0201d011 28020162
              20.1 dl 6201c1 0109 020162 05010a000001
              20.2 ul 6200c2
              25 ul 0202d206
              25.1 dl 6202cd24
              25.2 ul 6200ce
          - 7200 ul 0201d011 2802017a
      - name: the limit in attaches
        expect: pass
        hex:
          - repeat: 30
            every: 60
            lines: |
              0 ul 0741710809101010325400 1002f070 0004 0201d011
              0.1 dl 07420149060000f1100007000e5201c1010902016105010a000001
              0.2 ul 074300035200c2
              5 ul 0745090809101010325400 10
          - 7200 ul 0201d011 2802017a
      - name: one more in attaches
        expect: fail
        hex:
          - repeat: 31
            every: 60
            lines: |
              0 ul 0741710809101010325400 1002f070 0004 0201d011
              0.1 dl 07420149060000f1100007000e5201c1010902016105010a000001
              0.2 ul 074300035200c2
              5 ul 0745090809101010325400 10

  - id: gsma-rpm/resets
    title: "After EMM #3, #6, #7 or #8, reset the modem at most once an hour"
    clause: GSMA TS.34, Radio Policy Manager
    limits: Each new attach is taken for a reset, but for one about an hour after a reject, which is the policy manager's own.
    when:
      message: [ATTACH REJECT, TAU REJECT, SERVICE REJECT, DETACH REQUEST]
      from: network
      cause: [3, 6, 7, 8]
      if: (msg.protected ?? false) or (ue.release ?? 8) < 13
    then:
      at_most: 1
      within: 1h
      message: ATTACH REQUEST
      if: not ago("54m", "66m") and ue.procedure != "attach" and ue.attempts == 0
      until: ATTACH ACCEPT
    examples:
      - name: one reset, and the policy manager's
        expect: pass
        hex:
          - repeat: 2
            every: 600
            lines: |
              0 ul 00101-1 0741710809101010325400 1002f070 0004 0201d011
              0.2 dl 074403
          - 3600 ul 00101-1 0741710809101010325400 1002f070 0004 0201d011
          - 3600.2 dl 074403
          - 7200 ul 0201d011 2802017a
      - name: two resets
        expect: fail
        hex:
          - repeat: 3
            every: 600
            lines: |
              0 ul 00101-1 0741710809101010325400 1002f070 0004 0201d011
              0.2 dl 074403
      - name: one reset, and its retries
        expect: pass
        hex:
          - 0 ul 00101-1 0741710809101010325400 1002f070 0004 0201d011
          - 0.2 dl 074403
          - repeat: 5
            every: 25
            lines: 600 ul 00101-1 0741710809101010325400 1002f070 0004 0201d011
          - 7200 ul 0201d011 2802017a

  - id: gsma-rpm/resets-after-plain-reject
    title: "After a plain EMM #3, #6, #7 or #8, reset the modem at most once an hour"
    clause: GSMA TS.34, Radio Policy Manager
    limits: From Release 13 a plain reject lets the UE attach in another tracking area, and in the same once T3247 ends (TS 24.301 5.3.7b).
    when:
      message: [ATTACH REJECT, TAU REJECT, SERVICE REJECT, DETACH REQUEST]
      from: network
      cause: [3, 6, 7, 8]
      if: not (msg.protected ?? false) and (ue.release ?? 8) >= 13
    then:
      at_most: 1
      within: 1h
      message: ATTACH REQUEST
      if: cell.same_ta and not ago("27m", "66m") and ue.procedure != "attach" and ue.attempts == 0
      until: ATTACH ACCEPT
    examples:
      - name: other tracking areas
        expect: pass
        hex:
          - 0 ul 00101-1 0741710809101010325400 1007f0700000000400 0004 0201d011
          - 0.2 dl 074403
          - 60 ul 00101-2 0741710809101010325400 1007f0700000000400 0004 0201d011
          - 60.2 dl 074403
          - 120 ul 00101-3 0741710809101010325400 1007f0700000000400 0004 0201d011
          - 120.2 dl 074403
          - 7200 ul 0201d011 2802017a
      - name: T3247 ends
        expect: pass
        hex:
          - repeat: 4
            every: 1900
            lines: |
              0 ul 00101-1 0741710809101010325400 1007f0700000000400 0004 0201d011
              0.2 dl 074403
      - name: two resets
        expect: fail
        hex:
          - repeat: 3
            every: 600
            lines: |
              0 ul 00101-1 0741710809101010325400 1007f0700000000400 0004 0201d011
              0.2 dl 074403
