# The slices that a UE asks for. Without a security context, its whole request comes in SECURITY MODE COMPLETE.
version: 1
each:
  - {id: 4.6.2.2/no-rejected-slice, fits: msg.slices_not_rejected, with: true, clause: "4.6.2.2, 5.5.1.2.2, 5.5.1.3.2",
     title: Register for no slice that is rejected there,
     limits: "Without an actions file, an initial registration is judged only within 30 s. After #62, a UE that may be of Release 15 is judged only until T3511 ends."}
  - {id: 5.5.1.3.2/no-pending-slice, fits: msg.slices_not_pending, with: true, clause: 5.5.1.3.2,
     title: Register for no slice whose authentication is pending, limits: The trace must show the initial registration.}
  - {id: 5.5.1.2.2/requests-provided-slices, fits: msg.slices_provided, with: true, clause: "5.5.1.2.2, 5.5.1.3.2",
     title: "Register only for allowed or configured slices, with their mapping",
     limits: "It can fail only where the trace shows both lists. A request that is made from the default configured NSSAI is not judged."}
  - {id: 5.5.1.2.2/slices-share-group, fits: msg.slices_share_group, with: true, clause: "5.5.1.2.2, 5.5.1.3.2",
     title: Register only for slices that share an NSSRG value, limits: "Slices that the network has allowed together can fail only with an actions file."}
  - {id: 5.5.1.2.2/names-slices, fits: msg.slices_named, with: ue.bench, clause: "4.6.2.1, 5.5.1.2.2",
     title: Give a requested NSSAI while a configured slice can be used, limits: A trace must keep the test mode messages that delete the stored NSSAI.}
rules:
  - id: 24.501/${id}
    title: "${title}"
    clause: TS 24.501 ${clause}
    system: 5gs
    with: ue.has_slices and ${with}
    when: {message: [REGISTRATION REQUEST, SECURITY MODE COMPLETE], if: 'known(${fits})'}
    then: {having: 'ue.has_slices and ${fits}'}
    limits: "${limits}"
---
version: 1
each:
  - {name: nssaa, bit: NSSAA, fact: ue.nssaa, used: 'has("Pending NSSAI") or bit("5GS registration result", 3, 5)'}
  - {name: er-nssai, bit: ER-NSSAI, fact: ue.er_nssai, used: 'has("Extended rejected NSSAI")'}
  - {name: nssrg, bit: NSSRG, fact: ue.nssrg, used: 'has("NSSRG information")'}
rules:
  - id: 24.501/5.5.1.2.2/announces-${name}
    title: Set the ${bit} bit in a registration in which the bench uses that feature
    clause: TS 24.501 5.5.1.2.2
    system: 5gs
    with: ue.bench and ue.procedure == "attach" and known(${fact})
    when: {message: REGISTRATION ACCEPT, if: '(${used}) ?? false'}
    then: {having: '${fact}'}
    limits: It takes the bench's accept as the statement that the device has the feature.
---
version: 1
rules:
  - id: 24.501/5.5.1.3.2/repeats-nssaa
    title: Having set the NSSAA bit, set it in every later registration but a periodic one
    clause: TS 24.501 5.5.1.2.2, 5.5.1.3.2
    system: 5gs
    with: ue.bench and (ue.nssaa ?? false)
    when:
      message: [REGISTRATION REQUEST, SECURITY MODE COMPLETE]
      if: '(msg.whole_request and (msg.name == "REGISTRATION REQUEST" ? msg.type in ["normal", "mobility"] : ue.procedure == "attach")) ?? false'
    then: {having: 'ue.nssaa and bit("5GMM capability", 4, 7)'}

  - id: 24.501/4.6.2.2/no-session-on-rejected-slice
    title: Ask for no PDU session on a rejected slice
    clause: TS 24.501 4.6.2.2, 6.4.1.2
    system: 5gs
    when: {message: [REGISTRATION ACCEPT, REGISTRATION REJECT, CONFIGURATION UPDATE COMMAND, DEREGISTRATION REQUEST], from: network, if: known(msg.slice_cause)}
    then: {never: UL NAS TRANSPORT, if: 'not (msg.slices_not_rejected ?? true)'}
    limits: Where the network gives no T3526, only the first minute is judged, and only with an actions file.

  - id: 24.501/5.5.2.3.2/cause-62-registers-later
    title: "After DEREGISTRATION REQUEST #62 for a slice that is full, register once T3526 has ended"
    clause: TS 24.501 5.2.2.3.1, 5.5.2.3.2
    system: 5gs
    with: ue.bench
    when: {message: DEREGISTRATION REQUEST, from: network, cause: 62, if: '(msg.slice_cause == 3 and msg.t3526 > "0s") ?? false'}
    then: {follow: REGISTRATION REQUEST, after: T3526, within: 3m}
    limits: A UE that has tried to register meanwhile is not judged.

  - id: 24.501/5.4.7.2.2/answers-slice-authentication
    title: Answer a slice's authentication with an EAP response for that slice
    clause: TS 24.501 5.4.7.2.2
    system: 5gs
    with: (ue.nssaa and ue.procedure != "detach") ?? false
    when: NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND
    then:
      follow: NETWORK SLICE-SPECIFIC AUTHENTICATION COMPLETE
      having: [msg.slice_challenged, 'octet("EAP message", 4) == 2']
      until: [ANY REQUEST, DEREGISTRATION REQUEST, NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND]

  - id: 24.501/5.4.7.2.4/ignores-slice-authentication
    title: Ignore a slice's authentication during de-registration
    clause: TS 24.501 5.4.7.2.4
    system: 5gs
    with: (ue.procedure == "detach") ?? false
    when: NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND
    then: {never: NETWORK SLICE-SPECIFIC AUTHENTICATION COMPLETE, within: 5s, until: ANY REQUEST}
