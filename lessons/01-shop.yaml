format: 1
title:
  en: The shop and its chart
  ru: Система и её диаграмма
  uk: Система та її діаграма
goal:
  en: Read from a Gantt chart who works when, and how long the whole schedule is.
  ru: Научиться читать по диаграмме Ганта, кто когда работает и какова длина расписания.
  uk: Навчитися читати з діаграми Ганта, хто коли працює і яка довжина розкладу.
text:
  en: |
    Three cars wait at a garage when it opens. Each car is a **job**, and passes three
    **stages** in turn:

    - the reception, which takes α minutes;
    - one of m repair bays, which takes β;
    - the wash, which takes γ.

    The reception, each bay and the wash are **processors**. A processor serves one job at a
    time, and never breaks off. When can the garage close?
  ru: |
    К открытию автосервиса ждут три машины. Каждая машина — это **работа**, и она проходит по
    очереди три **этапа**:

    - приёмку, которая длится α минут;
    - один из m ремонтных постов, это β;
    - мойку, это γ.

    Приёмка, каждый пост и мойка — это **процессоры**. Процессор выполняет одну работу за раз и
    без прерываний. Когда сервис сможет закрыться?
  uk: |
    На відкриття автосервісу чекають три машини. Кожна машина — це **робота**, і вона проходить
    по черзі три **етапи**:

    - приймання, що триває α хвилин;
    - один із m ремонтних постів, це β;
    - мийку, це γ.

    Приймання, кожен пост і мийка — це **процесори**. Процесор виконує одну роботу за раз і без
    переривань. Коли сервіс зможе зачинитися?
instance:
  m: 2
  alpha: [2, 1, 3]
  beta: [7, 2, 2]
  gamma: [2, 2, 1]
assume:
  - n = 3
  - m = 2
  - L 1 = 2
  - finish 1 < length
  - processor 3 = processor 2
  - finish 2 < start 3

tasks:
  - choose:
      en: |
        This is the whole morning as a **Gantt chart**. Time runs to the right. Each row is a
        processor, and each bar is a job, with its number on it. Rows 2·1 and 2·2 are the two
        bays.

        Which car leaves its bay first?
      ru: |
        Вот всё утро в виде **диаграммы Ганта**. Время идёт вправо. Строка — это процессор,
        полоса — работа с её номером. Строки 2·1 и 2·2 — два поста.

        Какая машина первой покидает пост?
      uk: |
        Ось увесь ранок у вигляді **діаграми Ганта**. Час іде праворуч. Рядок — це процесор,
        смуга — робота з її номером. Рядки 2·1 і 2·2 — два пости.

        Яка машина першою залишає пост?
    at: end
    options:
      - text:
          en: Car 1
          ru: Машина 1
          uk: Машина 1
        right: L 1 = 1
        feedback:
          en: It enters a bay first, but stays there until {finish 1}.
          ru: Она первой заезжает на пост, но стоит там до момента {finish 1}.
          uk: Вона першою заїжджає на пост, але стоїть там до моменту {finish 1}.
      - text:
          en: Car 2
          ru: Машина 2
          uk: Машина 2
        right: L 1 = 2
        feedback:
          en: |
            Yes, at {finish 2}. It started later than car 1, and **overtook** it in the other
            bay.
          ru: |
            Да, в момент {finish 2}. Она начала позже машины 1 и **обогнала** её на другом
            посту.
          uk: |
            Так, у момент {finish 2}. Вона почала пізніше за машину 1 і **обігнала** її на
            іншому посту.
      - text:
          en: Car 3
          ru: Машина 3
          uk: Машина 3
        right: L 1 = 3
        feedback:
          en: It only reaches a bay at {start 3}.
          ru: Она попадает на пост только в момент {start 3}.
          uk: Вона потрапляє на пост лише в момент {start 3}.
    hint:
      en: In rows 2·1 and 2·2, find the bar whose right end is furthest to the left.
      ru: В строках 2·1 и 2·2 найдите полосу, правый конец которой левее всех.
      uk: У рядках 2·1 і 2·2 знайдіть смугу, правий кінець якої найлівіший.

  - choose:
      en: What do the dots between bars 2 and 3 in row 2·{processor 3} mean?
      ru: Что означают точки между полосами 2 и 3 в строке 2·{processor 3}?
      uk: Що означають крапки між смугами 2 і 3 у рядку 2·{processor 3}?
    at: end
    options:
      - text:
          en: Car 3 is queueing for the bay
          ru: Машина 3 стоит в очереди на пост
          uk: Машина 3 стоїть у черзі на пост
        feedback:
          en: "Look at stage 1: car 3 is still at the reception until {A 3}."
          ru: "Посмотрите на этап 1: машина 3 на приёмке до момента {A 3}."
          uk: "Погляньте на етап 1: машина 3 на прийманні до моменту {A 3}."
      - text:
          en: The repair of car 2 is paused
          ru: Ремонт машины 2 прерван
          uk: Ремонт машини 2 перервано
        feedback:
          en: Work is never broken off. Car 2 is done with the bay at {finish 2}.
          ru: Прерываний не бывает. Машина 2 освобождает пост в момент {finish 2}.
          uk: Переривань не буває. Машина 2 звільняє пост у момент {finish 2}.
      - text:
          en: The bay is empty
          ru: Пост пустует
          uk: Пост порожній
        right: true
        feedback:
          en: |
            Yes. It is **idle** from {finish 2} to {start 3}, until car 3 comes from the
            reception.
          ru: |
            Да. Он **простаивает** с {finish 2} до {start 3}, пока машина 3 не приедет с
            приёмки.
          uk: |
            Так. Він **простоює** з {finish 2} до {start 3}, доки машина 3 не приїде з
            приймання.
    hint:
      en: Where is car 3 at that time? Look straight up, at stage 1.
      ru: Где в это время машина 3? Посмотрите выше, на этап 1.
      uk: Де в цей час машина 3? Погляньте вище, на етап 1.

  - predict: done 2
    at: step 2 in sort last
    text:
      en: |
        Here the wash is not drawn yet. Car 2 is the first to reach it, and is washed for
        γ = {gamma 2}.

        At what time does it drive away? Type the number and press Enter.
      ru: |
        Здесь мойка ещё не нарисована. Машина 2 попадает на неё первой и моется γ = {gamma 2}.

        В какой момент она уедет? Введите число и нажмите Enter.
      uk: |
        Тут мийку ще не намальовано. Машина 2 потрапляє на неї першою й миється γ = {gamma 2}.

        У який момент вона поїде? Введіть число й натисніть Enter.
    hint:
      en: "It leaves its bay at {finish 2}: see the right end of its bar. Add γ."
      ru: "Она покидает пост в момент {finish 2}: это правый конец её полосы. Прибавьте γ."
      uk: "Вона залишає пост у момент {finish 2}: це правий кінець її смуги. Додайте γ."

  - choose:
      en: |
        The **schedule length** U is the time from opening until all the work is done. What is
        it here?
      ru: |
        **Длина расписания** U — это время от открытия до конца всех работ. Чему она равна
        здесь?
      uk: |
        **Довжина розкладу** U — це час від відкриття до кінця всіх робіт. Чому вона дорівнює
        тут?
    at: end
    options:
      - text: "{finish 1}"
        feedback:
          en: That is when the last bay empties. Car 1 still has to be washed.
          ru: В этот момент пустеет последний пост. Машину 1 ещё нужно помыть.
          uk: У цей момент звільняється останній пост. Машину 1 ще треба помити.
      - text: "{length}"
        right: true
        feedback:
          en: |
            Yes: the right end of the last bar on stage 3. The algorithm finds this number
            without drawing anything.
          ru: |
            Да: это правый конец последней полосы этапа 3. Алгоритм находит это число, ничего не
            рисуя.
          uk: |
            Так: це правий кінець останньої смуги етапу 3. Алгоритм знаходить це число, нічого
            не малюючи.
      - text: "{total alpha + total beta + total gamma}"
        feedback:
          en: That is the sum of all durations. But processors work at the same time.
          ru: Это сумма всех длительностей. Но процессоры работают одновременно.
          uk: Це сума всіх тривалостей. Але процесори працюють одночасно.
    hint:
      en: Which bar ends furthest to the right?
      ru: Какая полоса кончается правее всех?
      uk: Яка смуга закінчується найправіше?

  - watch:
      en: |
        Now see how the algorithm builds that chart. The next lessons explain each step.

        Press Enter to move on.
      ru: |
        Теперь посмотрите, как алгоритм строит эту диаграмму. Каждый шаг объяснят следующие
        уроки.

        Нажимайте Enter.
      uk: |
        Тепер погляньте, як алгоритм будує цю діаграму. Кожен крок пояснять наступні уроки.

        Натискайте Enter.
    notes:
      - at: step 3 for job 3
        text:
          en: |
            First it puts every car in a bay, and keeps the times at which they leave in the
            array V.
          ru: Сначала он ставит каждую машину на пост, а моменты их выезда хранит в массиве V.
          uk: Спершу він ставить кожну машину на пост, а моменти їх виїзду зберігає в масиві V.
      - at: step 5
        text:
          en: Then it sends the cars through the wash, in the order in which they left the bays.
          ru: Затем пропускает машины через мойку в том порядке, в каком они покинули посты.
          uk: Потім пропускає машини через мийку в тому порядку, в якому вони залишили пости.
      - at: end
        text:
          en: "The last U is the schedule length: {length}."
          ru: "Последнее U — это длина расписания: {length}."
          uk: "Останнє U — це довжина розкладу: {length}."
