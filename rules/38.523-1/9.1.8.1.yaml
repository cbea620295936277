version: 1
cases:
  - id: 38.523-1/9.1.8.1
    title: "SMS over NAS / MO and MT SMS over NAS / Idle mode"
    read: steps
    rules:
      - 24.501/5.5.1.3.2/keeps-sms
      - 24.501/5.4.5.2.2/sends-sms
      - 24.501/5.4.5.3.3/acknowledges-sms-report
      - 24.501/5.4.5.3.3/acknowledges-sms
      - 24.501/5.4.5.3.3/reports-on-sms
      - {is: 24.501/5.6.1.2/service-identity, since: &allowed {message: REGISTRATION ACCEPT, if: '(ue.bench and bit("5GS registration result", 3, 4)) ?? false'}}
      - {is: 24.501/5.3.7/periodic-on-time, since: *allowed}
      - {is: 24.501/5.6.2.2.1/answers-paging, since: *allowed}
    checks:
      - {step: 5, that: The registration asks for SMS over NAS, unseen: Only the UE's settings say that it wants SMS}
      - {step: 24, that: An update when T3512 ends, by: periodic-on-time}
      - {step: 25, that: The periodic update asks for SMS again, by: keeps-sms}
      - {step: "38, 49", that: The service request has the 5G-S-TMSI and key set held, by: service-identity}
      - {step: 43, that: The SMS is a CP-DATA with RP-DATA, by: sends-sms}
      - {step: 46, that: CP-ACK for the network's report, by: acknowledges-sms-report}
      - {step: 49, that: The paging is answered, by: answers-paging}
      - {step: 55, that: CP-ACK for the delivered SMS, by: acknowledges-sms}
      - {step: 56, that: RP-ACK for the delivered SMS, by: reports-on-sms}
