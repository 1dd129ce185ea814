format: 1
edition: 2
title:
  en: Bottleneck and bounds
  ru: Узкое место и оценки
  uk: Вузьке місце та оцінки
goal:
  en: Tell how many processors are enough, from the bottleneck and from simple lower bounds.
  ru: Понять по узкому месту и простым нижним оценкам, сколько процессоров достаточно.
  uk: Зрозуміти за вузьким місцем і простими нижніми оцінками, скільки процесорів достатньо.
text:
  en: |
    A tyre shop has one reception, one lift and one till, and its customers complain of the wait.
    Lifts are dear. How many should the owner buy?

    The stage that holds all the others up is the **bottleneck**. A **lower bound** is a length
    that no order of the jobs can beat. Both can be found with a few additions.
  ru: |
    В шиномонтаже одна приёмка, один подъёмник и одна касса, и клиенты жалуются на ожидание.
    Подъёмники дороги. Сколько их стоит купить?

    Этап, который задерживает все остальные, — это **узкое место**. **Нижняя оценка** — длина,
    меньше которой не даст никакой порядок работ. И то и другое находится несколькими сложениями.
  uk: |
    У шиномонтажі одне приймання, один підйомник і одна каса, і клієнти скаржаться на очікування.
    Підйомники дорогі. Скільки їх варто купити?

    Етап, що затримує всі інші, — це **вузьке місце**. **Нижня оцінка** — довжина, меншої за яку
    не дасть жоден порядок робіт. І те й інше можна знайти кількома додаваннями.
instance:
  m: 1
  alpha: [2, 2, 2, 2, 2, 2]
  beta: [7, 8, 6, 7, 5, 6]
  gamma: [1, 2, 1, 2, 1, 1]
assume:
  - m = 1
  - bound 2 = length
  - bound 2 = alpha 1 + total beta + gamma 1
  - length m=4 = length m=6
  - length m=3 > length m=4
  - bound 1 = total alpha + beta 5 + gamma 5
recap:
  - en: More processors help only while some job waits for one.
    ru: Новые процессоры помогают, лишь пока какая-то работа ждёт процессора.
    uk: Нові процесори допомагають, лише поки якась робота чекає на процесор.
  - en: "One processor's bound: all its work, plus the least that must come before and after."
    ru: "Оценка по одному процессору: вся его работа плюс наименьшее, что нужно до и после."
    uk: "Оцінка за одним процесором: уся його робота плюс найменше, що потрібно до й після."
  - en: If the length equals a lower bound, no order is better.
    ru: Если длина равна нижней оценке, лучшего порядка нет.
    uk: Якщо довжина дорівнює нижній оцінці, кращого порядку немає.

tasks:
  - choose:
      en: With one lift the day lasts {length}. Which stage is the bottleneck?
      ru: С одним подъёмником день длится {length}. Какой этап — узкое место?
      uk: З одним підйомником день триває {length}. Який етап — вузьке місце?
    at: end
    shuffle: true
    options:
      - text:
          en: The reception
          ru: Приёмка
          uk: Приймання
        feedback:
          en: It has finished by {total alpha}, and then has nothing to do.
          ru: Она заканчивает к моменту {total alpha}, а дальше ей нечего делать.
          uk: Воно закінчує до моменту {total alpha}, а далі йому нема чого робити.
      - text:
          en: The lift
          ru: Подъёмник
          uk: Підйомник
        right: true
        feedback:
          en: Yes. It works for {total beta} out of {length}, without a gap.
          ru: Да. Он работает {total beta} из {length}, без единой паузы.
          uk: Так. Він працює {total beta} із {length}, без жодної паузи.
      - text:
          en: The till
          ru: Касса
          uk: Каса
        feedback:
          en: It ends last, but works for only {total gamma} in all.
          ru: Она заканчивает последней, но работает всего {total gamma}.
          uk: Вона закінчує останньою, але працює лише {total gamma}.
    hint:
      - en: Which stage is the busiest?
        ru: Какой этап загружен сильнее всех?
        uk: Який етап завантажений найбільше?
      - en: |
          The lift works for {total beta}, the reception for {total alpha}, and the till for
          {total gamma}.
        ru: Подъёмник работает {total beta}, приёмка — {total alpha}, касса — {total gamma}.
        uk: Підйомник працює {total beta}, приймання — {total alpha}, каса — {total gamma}.

  - read:
      en: |
        Could another order help? In any order the lift has all the β's to do: {total beta}.
        Before it starts, some car must pass the reception, which takes the shortest α or more.
        After it ends, some car must pay, which takes the shortest γ or more.

        So the lift sets a lower bound: {alpha 1} + {total beta} + {gamma 1} = **{bound 2}**. The
        day is that long already, so no order can shorten it.
      ru: |
        Поможет ли другой порядок? При любом порядке подъёмник выполняет все β: {total beta}. До
        этого какой-то автомобиль проходит приёмку, а это хотя бы наименьшее α. После этого кто-то
        ещё платит, а это хотя бы наименьшее γ.

        Так подъёмник даёт нижнюю оценку: {alpha 1} + {total beta} + {gamma 1} = **{bound 2}**.
        День уже такой длины, и никакой порядок его не сократит.
      uk: |
        Чи допоможе інший порядок? За будь-якого порядку підйомник виконує всі β: {total beta}.
        Перед цим якийсь автомобіль проходить приймання, а це принаймні найменше α. Після цього
        хтось іще платить, а це принаймні найменше γ.

        Так підйомник дає нижню оцінку: {alpha 1} + {total beta} + {gamma 1} = **{bound 2}**. День
        уже такої довжини, і жоден порядок його не скоротить.
    at: end

  - predict: bound 2
    instance:
      m: 1
      alpha: [4, 2, 5, 3]
      beta: [6, 9, 5, 7]
      gamma: [3, 4, 1, 2]
    assume:
      - bound 2 = alpha 2 + total beta + gamma 3
    text:
      en: |
        Another day, with four cars and still one lift.

        What lower bound does the lift set?
      ru: |
        Другой день: четыре автомобиля, подъёмник по-прежнему один.

        Какую нижнюю оценку он даёт?
      uk: |
        Інший день: чотири автомобілі, підйомник так само один.

        Яку нижню оцінку він дає?
    hint:
      - en: Any car may go first, and any may go last.
        ru: Первым может идти любой автомобиль, и последним тоже.
        uk: Першим може йти будь-який автомобіль, і останнім теж.
      - en: >
          The least α, all the β's and the least γ: {alpha 2} + {total beta} + {gamma 3} =
          {bound 2}.
        ru: "Наименьшее α, все β и наименьшее γ: {alpha 2} + {total beta} + {gamma 3} = {bound 2}."
        uk: "Найменше α, усі β і найменше γ: {alpha 2} + {total beta} + {gamma 3} = {bound 2}."

  - choose:
      en: |
        A second lift cuts the first day from {length m=1} to {length m=2}, and a third to
        {length m=3}. Here are four, with a length of {length}. What would a fifth do?
      ru: |
        Второй подъёмник сокращает первый день с {length m=1} до {length m=2}, третий — до
        {length m=3}. Здесь их четыре, и длина равна {length}. Что даст пятый?
      uk: |
        Другий підйомник скорочує перший день із {length m=1} до {length m=2}, третій — до
        {length m=3}. Тут їх чотири, і довжина дорівнює {length}. Що дасть п'ятий?
    m: 4
    at: end
    shuffle: true
    options:
      - text:
          en: Shorten the day a little
          ru: Немного сократит день
          uk: Трохи скоротить день
        right: length m=5 < length
        feedback:
          en: A lift helps only a car that waits for one. Does any?
          ru: Подъёмник поможет только автомобилю, который его ждёт. Есть такие?
          uk: Підйомник допоможе лише автомобілю, який на нього чекає. Є такі?
      - text:
          en: Nothing
          ru: Ничего
          uk: Нічого
        right: length m=5 = length
        feedback:
          en: Right. No car waits for a lift any more, so a fifth has nobody to help.
          ru: Верно. Подъёмника больше никто не ждёт, и пятому некому помочь.
          uk: Правильно. На підйомник більше ніхто не чекає, і п'ятому нема кому допомогти.
      - text:
          en: Lengthen it
          ru: Удлинит его
          uk: Подовжить його
        right: length m=5 > length
        feedback:
          en: With one more lift no car leaves stage 2 later, so the day cannot get longer.
          ru: С лишним подъёмником никто не покинет этап 2 позже, так что день не удлинится.
          uk: Із зайвим підйомником ніхто не залишить етап 2 пізніше, тож день не подовжиться.
    hint:
      - en: Does each bar on stage 2 start just where its bar on stage 1 ends?
        ru: Каждая ли полоса этапа 2 начинается там, где кончилась её полоса на этапе 1?
        uk: Чи кожна смуга етапу 2 починається там, де закінчилася її смуга на етапі 1?
      - en: Cars 5 and 6 come at {A 5} and {A 6}, and get a lift at once.
        ru: Автомобили 5 и 6 приходят в моменты {A 5} и {A 6} и сразу получают подъёмник.
        uk: Автомобілі 5 і 6 прибувають у моменти {A 5} і {A 6} й одразу отримують підйомник.
    assume:
      - start 5 = A 5
      - start 6 = A 6

  - predict: bound 1
    m: 4
    text:
      en: |
        The reception sets a bound too. It has to take every car, and the last of them still needs
        a lift and the till.

        What lower bound is that?
      ru: |
        Приёмка тоже даёт оценку. Через неё проходят все автомобили, а последнему ещё нужны
        подъёмник и касса.

        Какова эта нижняя оценка?
      uk: |
        Приймання теж дає оцінку. Через нього проходять усі автомобілі, а останньому ще потрібні
        підйомник і каса.

        Яка ця нижня оцінка?
    hint:
      - en: Any car may go last. Which needs the least after the reception?
        ru: Последним может идти любой. Кому после приёмки нужно меньше всех?
        uk: Останнім може йти будь-який. Кому після приймання треба найменше?
      - en: >
          All the α's, and the least β + γ, that of car 5: {total alpha} + {beta 5} + {gamma 5} =
          {bound 1}.
        ru: >
          Все α и наименьшее β + γ, у автомобиля 5: {total alpha} + {beta 5} + {gamma 5} =
          {bound 1}.
        uk: >
          Усі α і найменше β + γ, в автомобіля 5: {total alpha} + {beta 5} + {gamma 5} =
          {bound 1}.

  - choose:
      en: |
        The owner has four lifts, and wants the day to last {bound 1 - 1}, not {length}. Which of
        these could do it?
      ru: |
        У владельца четыре подъёмника, и он хочет, чтобы день длился {bound 1 - 1}, а не {length}.
        Что из этого может помочь?
      uk: |
        У власника чотири підйомники, і він хоче, щоб день тривав {bound 1 - 1}, а не {length}. Що
        з цього може допомогти?
    m: 4
    at: end
    assume:
      - optimum = bound 1
    shuffle: true
    options:
      - text:
          en: A quicker reception
          ru: Более быстрая приёмка
          uk: Швидше приймання
        right: true
        feedback:
          en: |
            Yes. Of the three, only this lowers the bound of {bound 1}. The bottleneck has moved
            from the lifts to the reception.
          ru: |
            Да. Из трёх только это снижает оценку {bound 1}. Узкое место перешло с подъёмников на
            приёмку.
          uk: |
            Так. Із трьох лише це знижує оцінку {bound 1}. Вузьке місце перейшло з підйомників на
            приймання.
      - text:
          en: A better order of the cars
          ru: Более удачный порядок автомобилей
          uk: Вдаліший порядок автомобілів
        feedback:
          en: The best order gives {optimum}. None can beat the reception's bound.
          ru: Лучший порядок даёт {optimum}. Ниже оценки приёмки не опустится никакой.
          uk: Найкращий порядок дає {optimum}. Нижче за оцінку приймання не опуститься жоден.
      - text:
          en: More lifts and a better order together
          ru: Больше подъёмников и другой порядок вместе
          uk: Більше підйомників та інший порядок разом
        feedback:
          en: The bound of {bound 1} depends neither on the order nor on the number of lifts.
          ru: Оценка {bound 1} не зависит ни от порядка, ни от числа подъёмников.
          uk: Оцінка {bound 1} не залежить ні від порядку, ні від кількості підйомників.
    hint:
      - en: What does the bound that you have just found depend on?
        ru: От чего зависит оценка, которую вы только что нашли?
        uk: Від чого залежить оцінка, яку ви щойно знайшли?
      - en: "{total alpha} of its {bound 1} are the α's, in any order and with any lifts."
        ru: "{total alpha} из {bound 1} в ней — это α, при любом порядке и числе подъёмников."
        uk: |
          {total alpha} із {bound 1} у ній — це α, за будь-якого порядку й кількості підйомників.
