format: 1
edition: 2
title:
  en: The article's example
  ru: Пример из статьи
  uk: Приклад зі статті
goal:
  en: Work the article's example from start to end, and see where its text and its numbers part.
  ru: Решить пример из статьи от начала до конца и увидеть, где её текст расходится с её числами.
  uk: |
    Розв'язати приклад зі статті від початку до кінця й побачити, де її текст розходиться з її
    числами.
text:
  en: |
    L. N. Kozachok's article (2010) ends with this example. You know every step now, so take a
    sheet of paper and work along.

    Our copy of the article lists only nine γ's. The tenth, γ10 = {gamma 10}, follows from the
    last line of its calculation.
  ru: |
    Этим примером заканчивается статья Л. Н. Козачок (2010). Теперь вы знаете все шаги, так что
    возьмите лист бумаги и считайте вместе с нами.

    В нашей копии статьи только девять значений γ. Десятое, γ10 = {gamma 10}, следует из последней
    строки её расчёта.
  uk: |
    Цим прикладом закінчується стаття Л. Н. Козачок (2010). Тепер ви знаєте всі кроки, тож
    візьміть аркуш паперу й рахуйте разом із нами.

    У нашій копії статті лише дев'ять значень γ. Десяте, γ10 = {gamma 10}, випливає з останнього
    рядка її розрахунку.
instance: article
assume:
  - free 6 < A 6
  - free 7 = A 7
  - free 8 > A 8
  - free 10 = finish 8
  - L 1 = 2
  - L 2 = 1
  - L 5 = 8
  - V 1 < A 6
  - A 7 < finish 6
  - length always-first < length
recap:
  - en: The article's example has Π = {Pi} and the length {length}.
    ru: В примере из статьи Π = {Pi}, а длина равна {length}.
    uk: У прикладі зі статті Π = {Pi}, а довжина дорівнює {length}.
  - en: Where its text says V(1) in step 3, read V(p), the first unused entry.
    ru: "Где в её тексте на шаге 3 стоит V(1), читайте V(p): первый неиспользованный элемент."
    uk: "Де в її тексті на кроці 3 стоїть V(1), читайте V(p): перший невикористаний елемент."
  - en: A shorter length counts only if the schedule is feasible.
    ru: Меньшая длина чего-то стоит, только если это допустимое расписание.
    uk: Менша довжина чогось варта, лише якщо це допустимий розклад.

tasks:
  - watch:
      en: Step 1 places the first {m} jobs. Say each V to yourself before you press Enter.
      ru: |
        Шаг 1 назначает первые работы, их {m}. Называйте каждое V про себя, прежде чем нажать
        Enter.
      uk: |
        Крок 1 призначає перші роботи, їх {m}. Називайте кожне V подумки, перш ніж натиснути
        Enter.
    to: step 3 for job 7
    notes:
      - at: step 2 for job 6
        text:
          en: The first sort is done. Job 2 has overtaken job 1.
          ru: Первая сортировка закончена. Работа 2 обогнала работу 1.
          uk: Перше сортування закінчено. Робота 2 обігнала роботу 1.
      - at: step 3 for job 6
        text:
          en: The processor has been idle since {free 6}, so job 6 starts the moment it comes.
          ru: |
            Процессор простаивает с момента {free 6}, поэтому работа 6 начинается сразу, как
            придёт.
          uk: Процесор простоює з моменту {free 6}, тому робота 6 починається, щойно прийде.
      - at: step 3 for job 7
        text:
          en: Both times are {A 7}. Either branch of step 3 gives {finish 7}, and nobody waits.
          ru: Оба момента равны {A 7}. Любая ветвь шага 3 даёт {finish 7}, и никто не ждёт.
          uk: |
            Обидва моменти дорівнюють {A 7}. Будь-яка гілка кроку 3 дає {finish 7}, і ніхто не
            чекає.

  - predict: step 3 for job 8
    text:
      en: |
        Here the article's text and its example disagree. The text says V(1) in step 3, but the
        example does what you have learnt. Find the example's number.
      ru: |
        Здесь текст статьи расходится с её примером. В тексте на шаге 3 стоит V(1), а пример решён
        так, как учились вы. Найдите число из примера.
      uk: |
        Тут текст статті розходиться з її прикладом. У тексті на кроці 3 стоїть V(1), а приклад
        розв'язано так, як училися ви. Знайдіть число з прикладу.
    hint:
      - en: Compare the first unused V with the time when job 8 leaves stage 1.
        ru: Сравните первое неиспользованное V с моментом, когда работа 8 покидает этап 1.
        uk: Порівняйте перше невикористане V з моментом, коли робота 8 залишає етап 1.
      - max(V(3), A(8)) + β8 = max({free 8}, {A 8}) + {beta 8} = {finish 8}

  - predict: step 2 for job 10
    text:
      en: Two rounds later, only job 10 is left to place.
      ru: Спустя две итерации осталось назначить только работу 10.
      uk: Через дві ітерації лишилося призначити тільки роботу 10.
    hint:
      - en: L(p) is a job, not a processor. Find that job in the chart.
        ru: L(p) — это работа, а не процессор. Найдите её на диаграмме.
        uk: L(p) — це робота, а не процесор. Знайдіть її на діаграмі.
      - en: L(5) = 8, and job 8 ran on processor {processor 8}.
        ru: L(5) = 8, а работа 8 шла на процессоре {processor 8}.
        uk: L(5) = 8, а робота 8 йшла на процесорі {processor 8}.

  - sheet: [U]
    text:
      en: |
        Here are V and L after the last sort. Find every U, and do not round.

        ```
        V   {V 1}  {V 2}  {V 3}  {V 4}  {V 5}  {V 6}  {V 7}  {V 8}  {V 9}  {V 10}
        L   {L 1}   {L 2}   {L 3}   {L 4}   {L 5}   {L 6}   {L 7}   {L 8}   {L 9}  {L 10}
        ```
      ru: |
        Вот V и L после последней сортировки. Найдите все U, не округляя.

        ```
        V   {V 1}  {V 2}  {V 3}  {V 4}  {V 5}  {V 6}  {V 7}  {V 8}  {V 9}  {V 10}
        L   {L 1}   {L 2}   {L 3}   {L 4}   {L 5}   {L 6}   {L 7}   {L 8}   {L 9}  {L 10}
        ```
      uk: |
        Ось V і L після останнього сортування. Знайдіть усі U, не округлюючи.

        ```
        V   {V 1}  {V 2}  {V 3}  {V 4}  {V 5}  {V 6}  {V 7}  {V 8}  {V 9}  {V 10}
        L   {L 1}   {L 2}   {L 3}   {L 4}   {L 5}   {L 6}   {L 7}   {L 8}   {L 9}  {L 10}
        ```
    hint:
      - en: After the first, each U is max(U, next V) + γ of the next job in L.
        ru: Каждое U после первого — max(U, очередное V) + γ очередной работы из L.
        uk: Кожне U після першого — max(U, чергове V) + γ чергової роботи з L.
      - "{V 1} + {gamma 2} = {U 1}; max({U 1}, {V 2}) + {gamma 1} = {U 2}; …"

  - choose:
      en: |
        The article has {length}. Its text, with V(1) in every round, gives {length always-first},
        but that schedule is not feasible. Why?
      ru: |
        В статье получено {length}. Её текст, с V(1) на каждой итерации, даёт
        {length always-first}, но это расписание недопустимо. Почему?
      uk: |
        У статті отримано {length}. Її текст, із V(1) на кожній ітерації, дає
        {length always-first}, але цей розклад недопустимий. Чому?
    shuffle: true
    options:
      - text:
          en: A job starts stage 2 before it leaves stage 1
          ru: Работа начинает этап 2, не закончив этап 1
          uk: Робота починає етап 2, не закінчивши етап 1
        feedback:
          en: Step 3 still takes the max with A, so no job starts before it comes.
          ru: "Шаг 3 по-прежнему берёт максимум с A: работа не начнётся, пока не придёт."
          uk: "Крок 3 і далі бере максимум з A: робота не почнеться, доки не прийде."
      - text:
          en: Stage 3 takes a job that is not ready
          ru: Этап 3 берёт неготовую работу
          uk: Етап 3 бере неготову роботу
        feedback:
          en: Step 6 still takes the max with V, so stage 3 waits for each job.
          ru: "Шаг 6 по-прежнему берёт максимум с V: этап 3 дожидается каждой работы."
          uk: "Крок 6 і далі бере максимум з V: етап 3 чекає на кожну роботу."
      - text:
          en: A processor of stage 2 has several jobs at once
          ru: На процессоре этапа 2 несколько работ сразу
          uk: На процесорі етапу 2 кілька робіт одразу
        right: true
        feedback:
          en: |
            Yes. V(1) stays {V 1}, so jobs 6 to 10 all go to processor {processor 6} as they come.
          ru: |
            Да. V(1) остаётся равным {V 1}, и работы с 6 по 10 сразу идут на процессор
            {processor 6}.
          uk: |
            Так. V(1) весь час дорівнює {V 1}, і роботи з 6 по 10 одразу йдуть на процесор
            {processor 6}.
      - text:
          en: Stage 3 has several jobs at once
          ru: На этапе 3 несколько работ сразу
          uk: На етапі 3 кілька робіт одразу
        feedback:
          en: Step 6 still takes the max with U, so stage 3 does one job at a time.
          ru: "Шаг 6 по-прежнему берёт максимум с U: этап 3 выполняет работы по одной."
          uk: "Крок 6 і далі бере максимум з U: етап 3 виконує роботи по одній."
    hint:
      - en: Does V(1) change from one round to the next?
        ru: Меняется ли V(1) от итерации к итерации?
        uk: Чи змінюється V(1) від ітерації до ітерації?
      - en: |
          Job 6 holds processor {processor 6} until {finish 6}, and job 7 would start there at
          {A 7}.
        ru: |
          Работа 6 занимает процессор {processor 6} до {finish 6}, а работа 7 пришла бы туда в
          момент {A 7}.
        uk: |
          Робота 6 займає процесор {processor 6} до {finish 6}, а робота 7 прийшла б туди в момент
          {A 7}.
