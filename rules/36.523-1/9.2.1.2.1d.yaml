version: 1
cases:
  - id: 36.523-1/9.2.1.2.1d
    title: "Combined attach procedure / Success / EPS and CS Fallback not preferred/data centric UE"
    read: title
