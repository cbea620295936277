version: 1
cases:
  - id: 38.523-1/9.1.14.1
    title: "Paging Early Indication with Paging Subgrouping Assistance / Registration / provision and deletion of PEIPS assistance information"
    read: steps
    rules:
      - 24.501/5.5.1.3.2/announces-subgrouping
      - {is: 24.501/5.6.1.2/service-identity, since: &grouped {message: REGISTRATION ACCEPT, if: '(ue.bench and has("Negotiated PEIPS assistance information")) ?? false'}}
      - {is: 24.501/5.6.2.2.1/answers-paging, since: *grouped}
      - {is: 24.501/5.3.7/periodic-on-time, since: *grouped}
    checks:
      - {step: "2, 18", that: The update announces NR paging subgrouping, by: announces-subgrouping}
      - {step: "9, 25, 37, 45", that: The paging is answered, by: answers-paging}
      - {step: "11, 27, 39, 47", that: The service request has the 5G-S-TMSI and key set held, by: service-identity}
      - {step: 30, that: A periodic update when T3512 ends, by: periodic-on-time}
