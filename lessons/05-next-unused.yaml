format: 1
edition: 2
title:
  en: "V(p), not V(1)"
  ru: "V(p), а не V(1)"
  uk: "V(p), а не V(1)"
goal:
  en: Find the processor that frees first in every round, and name it rightly.
  ru: |
    На каждой итерации находить процессор, который освободится первым, и верно называть его
    номер.
  uk: |
    На кожній ітерації знаходити процесор, який звільниться першим, і правильно називати його
    номер.
text:
  en: |
    A print shop has one typesetter, {m} printers and one binder. **M** is the number of jobs
    placed so far. A **round** sorts V, places one more job, and adds 1 to M in step 4.

    The algorithm comes from an article, whose text says to take V(1) each time. But V keeps
    **every** finish time, even after that printer has taken a new job. Such an entry is **used**.
    Each round uses up one, so the first unused entry is at **p = M − m + 1**.
  ru: |
    В типографии один наборщик, {m} принтера и один переплётчик. **M** — число уже назначенных
    работ. **Итерация** сортирует V, назначает ещё одну работу и на шаге 4 прибавляет к M
    единицу.

    Алгоритм взят из статьи, и её текст велит каждый раз брать V(1).
    Но в V остаются **все** моменты окончания, даже
    если принтер уже взял новую работу. Такой элемент **использован**. Каждая итерация использует
    один, поэтому первый неиспользованный стоит на позиции **p = M − m + 1**.
  uk: |
    У друкарні один складач, {m} принтери й один палітурник. **M** — кількість уже призначених
    робіт. **Ітерація** сортує V, призначає ще одну роботу й на кроці 4 додає до M одиницю.

    Алгоритм узято зі статті, і її текст велить щоразу брати V(1).
    Але у V лишаються **всі** моменти закінчення, навіть
    якщо принтер уже взяв нову роботу. Такий елемент **використано**. Кожна ітерація використовує
    один, тому перший невикористаний стоїть на позиції **p = M − m + 1**.
instance:
  m: 2
  alpha: [1, 1, 1, 1, 1]
  beta: [3, 11, 4, 2, 4]
  gamma: [1, 2, 1, 1, 2]
assume:
  - m = 2
  - processor 3 = 1
  - processor 4 = 1
  - free 4 = finish 3
  - free 5 = finish 4
  - length always-first < length
treats:
  - wrong-m
  - always-first
  - round-robin
  - job-as-processor
  - any-idle-processor
  - l-holds-processors
recap:
  - en: "After each sort, take the first unused entry: V(p), where p = M − m + 1."
    ru: "После каждой сортировки берите первый неиспользованный элемент: V(p), где p = M − m + 1."
    uk: "Після кожного сортування беріть перший невикористаний елемент: V(p), де p = M − m + 1."
  - en: L(p) is a job, not a processor. The new job gets the processor that L(p) was on.
    ru: L(p) — работа, а не процессор. Новая работа получает процессор, на котором была L(p).
    uk: L(p) — робота, а не процесор. Нова робота отримує процесор, на якому була L(p).

tasks:
  - watch:
      en: |
        In the first round nothing is used yet, so p = 1 and the article's text is right.

        Press Enter to move on.
      ru: |
        На первой итерации ещё ничего не использовано: p = 1, и текст статьи верен.

        Нажимайте Enter.
      uk: |
        На першій ітерації ще нічого не використано: p = 1, і текст статті правильний.

        Натискайте Enter.
    from: step 2 for job 3
    to: step 4 for job 3
    notes:
      - at: step 3 for job 3
        text:
          en: Job 3 takes printer 1 at {free 3}, and keeps it until {finish 3}.
          ru: Работа 3 занимает принтер 1 в момент {free 3} и держит его до момента {finish 3}.
          uk: Робота 3 займає принтер 1 у момент {free 3} і тримає його до моменту {finish 3}.
      - at: step 4 for job 3
        text:
          en: |
            V(1) = {V 1} is still there, but it is history: no printer is free at {V 1} any
            more. It is marked as used.
          ru: |
            V(1) = {V 1} никуда не делось, но это уже прошлое: в момент {V 1} свободного
            принтера больше нет. Элемент помечен как использованный.
          uk: |
            V(1) = {V 1} нікуди не зникло, але це вже минуле: у момент {V 1} вільного принтера
            більше немає. Елемент позначено як використаний.

  - choose:
      en: Job 4 is ready at {A 4}. When is a printer free for it?
      ru: Работа 4 готова в момент {A 4}. Когда для неё освободится принтер?
      uk: Робота 4 готова в момент {A 4}. Коли для неї звільниться принтер?
    at: step 4 for job 3
    shuffle: true
    options:
      - text:
          en: At {V 1}, the least entry of V
          ru: "В момент {V 1}: это наименьший элемент V"
          uk: "У момент {V 1}: це найменший елемент V"
        feedback:
          en: |
            Job 3 has taken that turn. Two jobs would be on one printer at once, and the length
            would come out as {length always-first}, not {length}.
          ru: |
            Это место уже заняла работа 3. На одном принтере оказались бы две работы сразу, и
            длина вышла бы {length always-first} вместо {length}.
          uk: |
            Це місце вже зайняла робота 3. На одному принтері опинилися б дві роботи одразу, і
            довжина вийшла б {length always-first} замість {length}.
      - text:
          en: At {finish 3}, when job 3 ends
          ru: В момент {finish 3}, когда кончится работа 3
          uk: У момент {finish 3}, коли закінчиться робота 3
        right: true
        feedback:
          en: Yes. Once V is sorted, that is V(2), the first unused entry.
          ru: Да. После сортировки это V(2), первый неиспользованный элемент.
          uk: Так. Після сортування це V(2), перший невикористаний елемент.
      - text:
          en: At {finish 2}, since it is printer 2's turn
          ru: "В момент {finish 2}: теперь очередь принтера 2"
          uk: "У момент {finish 2}: тепер черга принтера 2"
        feedback:
          en: Printers do not take turns. Printer 1 is free again long before that.
          ru: Принтеры не чередуются. Принтер 1 снова свободен намного раньше.
          uk: Принтери не чергуються. Принтер 1 знову вільний набагато раніше.
    hint:
      - en: Look at the last bar of each printer. Which ends first?
        ru: Посмотрите на последнюю полосу каждого принтера. Какая кончается раньше?
        uk: Погляньте на останню смугу кожного принтера. Яка закінчується раніше?
      - en: |
          Printer 1 is busy until {finish 3}, and printer 2 until {finish 2}. Take the earlier.
        ru: |
          Принтер 1 занят до момента {finish 3}, принтер 2 — до {finish 2}. Берите более ранний.
        uk: Принтер 1 зайнятий до моменту {finish 3}, принтер 2 — до {finish 2}. Беріть раніший.

  - predict: step 2 for job 5
    text:
      en: |
        Job 4 is placed, and V is sorted again. The article's text calls L(p) the processor. But
        L holds **jobs**, never printers.
      ru: |
        Работа 4 назначена, V снова отсортирован. Текст статьи называет L(p) процессором. Но в L
        стоят **работы**, а не принтеры.
      uk: |
        Роботу 4 призначено, V знову відсортовано. Текст статті називає L(p) процесором. Але в L
        стоять **роботи**, а не принтери.
    hint:
      - en: Find job L(p) on the chart. In which row is its bar?
        ru: Найдите работу L(p) на диаграмме. В какой строке её полоса?
        uk: Знайдіть роботу L(p) на діаграмі. У якому рядку її смуга?
      - en: L(3) is job 4, and it frees printer {processor 4}.
        ru: L(3) — это работа 4, она освобождает принтер {processor 4}.
        uk: L(3) — це робота 4, вона звільняє принтер {processor 4}.

  - predict: step 3 for job 5
    text:
      en: Now finish the round. When does job 5 leave its printer?
      ru: Закончите итерацию. Когда работа 5 покинет принтер?
      uk: Закінчіть ітерацію. Коли робота 5 залишить принтер?
    hint:
      - en: Compare A(5) with the first unused entry of V.
        ru: Сравните A(5) с первым неиспользованным элементом V.
        uk: Порівняйте A(5) з першим невикористаним елементом V.
      - max(V(3), A(5)) + β = max({free 5}, {A 5}) + {beta 5} = {finish 5}

  - choose:
      en: |
        Another day. Job 3 is ready only at {A 3}, when both printers are idle. Which does the
        algorithm give it?
      ru: |
        Другой день. Работа 3 готова лишь в момент {A 3}, когда оба принтера простаивают. Какой
        из них даст ей алгоритм?
      uk: |
        Інший день. Робота 3 готова лише в момент {A 3}, коли обидва принтери простоюють. Який із
        них дасть їй алгоритм?
    instance:
      m: 2
      alpha: [1, 1, 7]
      beta: [5, 2, 3]
      gamma: [1, 2, 1]
    assume:
      - finish 2 < finish 1
      - finish 1 < A 3
    at: step 1 for job 2
    shuffle: true
    options:
      - text:
          en: Printer 1
          ru: Принтер 1
          uk: Принтер 1
        feedback:
          en: It would do, but V(p) is the **least** unused time, and {finish 1} is not.
          ru: |
            Он подошёл бы, но V(p) — **наименьший** неиспользованный момент, а это не {finish 1}.
          uk: |
            Він підійшов би, але V(p) — **найменший** невикористаний момент, а це не {finish 1}.
      - text:
          en: Printer 2
          ru: Принтер 2
          uk: Принтер 2
        right: processor 3 = 2
        feedback:
          en: Yes. V(p) = {free 3}, so it takes the printer that has been idle longest.
          ru: "Да. V(p) = {free 3}: берём принтер, который простаивает дольше всех."
          uk: "Так. V(p) = {free 3}: беремо принтер, який простоює найдовше."
      - text:
          en: "Either: it does not say"
          ru: "Любой: он этого не уточняет"
          uk: "Будь-який: він цього не уточнює"
        feedback:
          en: |
            The finish time would be the same, but the algorithm always takes the printer of job
            L(p).
          ru: Момент окончания был бы тем же, но алгоритм всегда берёт принтер работы L(p).
          uk: Момент закінчення був би той самий, але алгоритм завжди бере принтер роботи L(p).
    hint:
      - en: After the sort, which job is L(p)?
        ru: Какая работа окажется в L(p) после сортировки?
        uk: Яка робота опиниться в L(p) після сортування?
      - en: V(1) = {free 3} and L(1) = 2. Job 2 was on printer {processor 2}.
        ru: V(1) = {free 3}, L(1) = 2. Работа 2 была на принтере {processor 2}.
        uk: V(1) = {free 3}, L(1) = 2. Робота 2 була на принтері {processor 2}.

  - spot: always-first
    instance: fresh
    assume:
      - A 1 < A 2
      - A 2 < A 3
      - A 3 < A 4
      - A 4 < A 5
    text:
      en: A classmate's sheet, with two printers. Go job by job, and find the first wrong entry.
      ru: |
        Бланк однокурсника, принтеров два. Проверяйте работу за работой и найдите первое неверное
        число.
      uk: |
        Бланк однокурсника, принтерів два. Перевіряйте роботу за роботою і знайдіть перше хибне
        число.
    hint:
      - en: Each finish time serves one later job only. Cross it out once it is used.
        ru: |
          Каждый момент окончания служит лишь одной следующей работе. Использовали — вычеркните.
        uk: |
          Кожен момент закінчення слугує лише одній наступній роботі. Використали — викресліть.
      - en: Jobs 3, 4 and 5 find a printer free at {free 3}, {free 4} and {free 5}.
        ru: Для работ 3, 4 и 5 принтер освобождается в моменты {free 3}, {free 4} и {free 5}.
        uk: Для робіт 3, 4 і 5 принтер звільняється в моменти {free 3}, {free 4} і {free 5}.
      - en: |
          Jobs 3, 4, 5 get printers {processor 3}, {processor 4}, {processor 5}: max({free 3},
          {A 3}) + {beta 3} = {finish 3}; max({free 4}, {A 4}) + {beta 4} = {finish 4};
          max({free 5}, {A 5}) + {beta 5} = {finish 5}.
        ru: |
          Работы 3, 4, 5 получают принтеры {processor 3}, {processor 4}, {processor 5}:
          max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.
        uk: |
          Роботи 3, 4, 5 отримують принтери {processor 3}, {processor 4}, {processor 5}:
          max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.

  - sheet: [A, finish, processor]
    blank: [step 3]
    since: 2
    instance: fresh 6
    text:
      en: |
        Step 1 has placed two jobs on the two printers. Place the others.
      ru: |
        Шаг 1 назначил две работы на два принтера. Назначьте остальные.
      uk: |
        Крок 1 призначив дві роботи на два принтери. Призначте решту.
    hint:
      en: |
        Each job takes the printer of the earliest finish time that is not used yet.
      ru: |
        Каждая работа получает принтер самого раннего из ещё не использованных моментов
        окончания.
      uk: |
        Кожна робота отримує принтер найранішого з іще не використаних моментів закінчення.
  - sheet: [finish, processor, V, L]
    exam: true
    instance: fresh
    assume:
      - A 1 < A 2
      - A 2 < A 3
      - A 3 < A 4
      - A 4 < A 5
    text:
      en: |
        New jobs, and two printers. Find when each job leaves its printer, and which that is.
        Then write all of V sorted, and L: jobs, not printers.
      ru: |
        Новые работы, принтеров два. Найдите для каждой момент окончания и принтер. Затем
        запишите весь V по возрастанию и L: работы, а не принтеры.
      uk: |
        Нові роботи, принтерів два. Знайдіть для кожної момент закінчення і принтер. Потім
        запишіть увесь V за зростанням і L: роботи, а не принтери.
    hint:
      - en: Each finish time serves one later job only. Cross it out once it is used.
        ru: |
          Каждый момент окончания служит лишь одной следующей работе. Использовали — вычеркните.
        uk: |
          Кожен момент закінчення слугує лише одній наступній роботі. Використали — викресліть.
      - en: Jobs 3, 4 and 5 find a printer free at {free 3}, {free 4} and {free 5}.
        ru: Для работ 3, 4 и 5 принтер освобождается в моменты {free 3}, {free 4} и {free 5}.
        uk: Для робіт 3, 4 і 5 принтер звільняється в моменти {free 3}, {free 4} і {free 5}.
      - en: |
          Jobs 3, 4, 5 get printers {processor 3}, {processor 4}, {processor 5}: max({free 3},
          {A 3}) + {beta 3} = {finish 3}; max({free 4}, {A 4}) + {beta 4} = {finish 4};
          max({free 5}, {A 5}) + {beta 5} = {finish 5}.
        ru: |
          Работы 3, 4, 5 получают принтеры {processor 3}, {processor 4}, {processor 5}:
          max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.
        uk: |
          Роботи 3, 4, 5 отримують принтери {processor 3}, {processor 4}, {processor 5}:
          max({free 3}, {A 3}) + {beta 3} = {finish 3}; max({free 4},
          {A 4}) + {beta 4} = {finish 4}; max({free 5}, {A 5}) + {beta 5} = {finish 5}.
