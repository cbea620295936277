version: 1
cases:
  - id: 36.523-1/9.2.3.1.6
    title: "Normal tracking area update / UE with ISR active moves to E-UTRAN"
    read: title
