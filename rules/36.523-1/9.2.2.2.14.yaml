version: 1
cases:
  - id: 36.523-1/9.2.2.2.14
    title: "NW initiated detach / Abnormal case / EMM cause not included"
    read: title
    rules:
      - {is: 24.301/5.5.2.3.4/no-cause, with: 'ue.procedure != "detach"'}
