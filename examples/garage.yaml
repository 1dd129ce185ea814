# Each car passes the reception (alpha), one of m repair bays (beta) and the wash (gamma).
# Times are in minutes.
title: "A garage: reception, two bays, a wash"
m: 2
jobs:
  - {name: Van, alpha: 10, beta: 60, gamma: 20}
  - {name: Taxi, alpha: 5, beta: 15, gamma: 10}
  - {name: Pickup, alpha: 20, beta: 30, gamma: 15}
  - {name: Hatchback, alpha: 5, beta: 25, gamma: 5}
  - {name: Minibus, alpha: 15, beta: 45, gamma: 25}
  - {name: Coupe, alpha: 10, beta: 10, gamma: 10}
