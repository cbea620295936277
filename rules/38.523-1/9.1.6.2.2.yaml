version: 1
cases:
  - id: 38.523-1/9.1.6.2.2
    title: "Network-initiated de-registration / De-registration for 3GPP access / Re-registration not required"
    read: title
    rules:
      - {is: 24.501/5.5.2.3.2/cause-22-waits}
      - {is: 24.501/5.5.2.3.2/cause-11-stays-away}
      - {is: 24.501/5.5.2.3.2/cause-11-fresh-registration}
      - {is: 24.501/5.5.2.3.2/cause-12-stays-away}
      - {is: 24.501/5.5.2.3.2/cause-12-fresh-registration}
      - {is: 24.501/5.5.2.3.2/cause-13-stays-away}
      - {is: 24.501/5.5.2.3.2/cause-13-fresh-registration}
      - {is: 24.501/5.5.2.3.2/cause-15-stays-away}
      - {is: 24.501/5.5.2.3.2/cause-15-fresh-registration}
      - {is: 24.501/5.5.2.3.2/cause-27-leaves}
      - {is: 24.501/5.5.2.3.2/cause-3-no-retry}
      - {is: 24.501/5.5.2.3.2/cause-3-fresh-registration}
      - {is: 24.501/5.5.2.3.2/cause-6-no-retry}
      - {is: 24.501/5.5.2.3.2/cause-6-fresh-registration}
      - {is: 24.501/5.5.2.3.2/cause-7-no-retry}
      - {is: 24.501/5.5.2.3.2/cause-7-fresh-registration}
