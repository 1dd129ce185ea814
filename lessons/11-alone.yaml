format: 1
title:
  en: On your own
  ru: Самостоятельно
  uk: Самостійно
goal:
  en: Work a whole problem unaided, as your homework asks.
  ru: Решить задачу целиком без помощи, как в домашнем задании.
  uk: Розв'язати задачу повністю без допомоги, як у домашньому завданні.
text:
  en: |
    Here are {n} jobs that you have not seen, {m} processors on stage 2, and a blank sheet. Take
    paper for A and the sorts.

    Nothing is marked until you hand the sheet in. Then you get the full report. An entry that is
    wrong only because of an earlier error still counts. A certain mistake of method fails the try,
    whatever its score. Each new try has new numbers.
  ru: |
    Перед вами {n} новых работ, {m} процессора на этапе 2 и пустой бланк. Для A и сортировок
    возьмите бумагу.

    Пока вы не сдадите бланк, отметок не будет. Затем вы получите полный отчёт. Значение, неверное
    лишь из-за более ранней ошибки, засчитывается. При несомненной ошибке в методе попытка не
    зачтётся, каким бы ни был балл. В каждой новой попытке числа новые.
  uk: |
    Перед вами {n} нових робіт, {m} процесори на етапі 2 і порожній бланк. Для A і сортувань
    візьміть папір.

    Доки ви не здасте бланк, позначок не буде. Потім ви отримаєте повний звіт. Значення, хибне
    лише через попередню помилку, зараховується. За безсумнівної помилки в методі спробу не буде
    зараховано, хоч який бал. У кожній новій спробі числа нові.
instance: fresh 6
recap:
  - en: |
      Stage 2: the first m jobs finish at A + β. For each later one, sort and take max(V(p), A) +
      β.
    ru: |
      Этап 2: первые m работ кончаются в момент A + β. Для каждой следующей — сортировка и
      max(V(p), A) + β.
    uk: |
      Етап 2: перші m робіт закінчуються в момент A + β. Для кожної наступної — сортування й
      max(V(p), A) + β.
  - en: |
      Stage 3: sort once more, start from V(1) + γ, and go on with max(U, V) + γ in the order of
      L.
    ru: "Этап 3: ещё одна сортировка, затем V(1) + γ и далее max(U, V) + γ в порядке L."
    uk: "Етап 3: ще одне сортування, потім V(1) + γ і далі max(U, V) + γ у порядку L."
  - en: The Check screen marks your own problems in the same way.
    ru: Экран «Проверка» так же проверит и ваши собственные задачи.
    uk: Екран «Перевірка» так само перевірить і ваші власні задачі.

tasks:
  - sheet: [finish, processor, V, L, U]
    exam: true
    text:
      en: Fill in every row. V and L are those after the last sort.
      ru: Заполните все строки. V и L — после последней сортировки.
      uk: Заповніть усі рядки. V і L — після останнього сортування.
    hint:
      en: Find A, place the jobs one by one, sort, and then find each U.
      ru: Найдите A, назначьте работы по одной, отсортируйте и найдите все U.
      uk: Знайдіть A, призначте роботи по одній, відсортуйте й знайдіть усі U.
  - sheet: [finish, processor, V, L, U]
    exam: true
    since: 2
    instance: fresh 6
    text:
      en: The same again, on other numbers. Two sheets tell a slip from a habit.
      ru: То же на других числах. Два бланка отличат описку от привычки.
      uk: Те саме на інших числах. Два бланки відрізнять описку від звички.
    hint:
      en: Find A, place the jobs one by one, sort, and then find each U.
      ru: Найдите A, назначьте работы по одной, отсортируйте и найдите все U.
      uk: Знайдіть A, призначте роботи по одній, відсортуйте й знайдіть усі U.
