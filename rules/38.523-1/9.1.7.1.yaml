version: 1
cases:
  - id: 38.523-1/9.1.7.1
    title: "Service request / Idle mode uplink user data transport / Rejected / Restricted service area, abnormal / T3517, T3525"
    read: title
    rules:
      - {is: 24.501/5.6.1.5/reject-22-waits}
      - {is: 24.501/5.6.1.5/reject-11-stays-away}
      - {is: 24.501/5.6.1.5/reject-11-fresh-registration}
      - {is: 24.501/5.6.1.5/reject-73-stays-away}
      - {is: 24.501/5.6.1.5/reject-73-fresh-registration}
      - {is: 24.501/5.6.1.5/reject-13-stays-away}
      - {is: 24.501/5.6.1.5/reject-15-stays-away}
      - {is: 24.501/5.6.1.5/reject-12-stays-away}
      - {is: 24.501/5.6.1.5/reject-12-fresh-registration}
      - {is: 24.501/5.6.1.5/reject-10-registers}
      - {is: 24.501/5.6.1.5/reject-27-leaves}
      - {is: 24.501/5.6.1.2/service-identity, with: 'ue.registered'}
      - {is: 24.501/5.6.1.5/reject-9-fresh-registration}
      - {is: 24.501/5.6.1.5/reject-3-no-retry}
      - {is: 24.501/5.6.1.5/reject-3-fresh-registration}
      - {is: 24.501/5.6.1.5/reject-6-no-retry}
      - {is: 24.501/5.6.1.5/reject-6-fresh-registration}
      - {is: 24.501/5.6.1.5/reject-7-no-retry}
      - {is: 24.501/5.6.1.5/reject-7-fresh-registration}
