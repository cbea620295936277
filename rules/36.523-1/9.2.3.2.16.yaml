version: 1
cases:
  - id: 36.523-1/9.2.3.2.16
    title: "Combined tracking area update / rejected / Not authorized for this CSG"
    read: title
