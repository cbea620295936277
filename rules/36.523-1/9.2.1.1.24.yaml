version: 1
cases:
  - id: 36.523-1/9.2.1.1.24
    title: Attach / Abnormal case / Change of cell into a new tracking area
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.5.1.2.6/restarts-in-new-ta
    checks:
      - {step: "4", that: The attach starts again when the cell's TA changes, by: restarts-in-new-ta}
      - step: "16"
        that: "It starts again, with the new GUTI, when the TA changes before ATTACH COMPLETE has got through"
        missing: The model takes the UE as registered from the accept on
