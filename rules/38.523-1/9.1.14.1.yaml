version: 1
cases:
  - id: 38.523-1/9.1.14.1
    title: "Paging Early Indication with Paging Subgrouping Assistance / Registration / provision and deletion of PEIPS assistance information"
    read: title
