//! Common given names, by which a list with no heading shows that it is of people.

use crate::read::{bare, is_among};

/// As `bare` leaves them. Those that are mostly ordinary words, such as Will and Rose, are left out.
const COMMON: &str = "\
    aaliyah aarav aaron abdul abdullah abigail adam aditya adrian ahmad ahmed aiden aisha alan \
    albert alejandro alex alexander alexandra alexis alfie ali alice alicia alyssa amanda amelia \
    amir amy ana andrea andrew angela ann anna anne anthony antonio aria arjun arthur ashley \
    aubrey audrey austin ava avery barbara bella ben benjamin beth betty bill bob brandon brian \
    brianna brooke caleb cameron camila carl carlos carmen carol caroline carter catherine \
    charles charlie charlotte chloe chris christian christina christine christopher claire clara \
    connor cynthia dan daniel daniela dave david deborah dennis diana diego donald donna dorothy \
    dylan eduardo edward elena eli elias elijah elizabeth ella ellie emil emilia emily emma eric \
    erik erin ethan eva evan eve evelyn evie fatima felix fernando finn francesco francisco \
    frank fred freya gabriel gabriela gary george gianna giulia grace greg gregory hailey hamza \
    hana hannah harper harry hassan heather helen henry hiroshi hugo ian ibrahim isaac isabel \
    isabella isaiah isla ivan jack jackson jacob jake james jan jane janet jasmine jason javier \
    jayden jean jeffrey jennifer jeremy jesse jessica jin joe john jonas jonathan jordan jorge \
    jose joseph josh joshua juan judith julia julian julie justin kaitlyn karen kate katherine \
    katie kayla keith kelly kenneth kevin kimberly kyle lars laura lauren layla lea leah lena \
    leo leon levi liam lillian lily linda lisa logan louis louise luca lucas lucia lucy luis \
    lukas luke madison manuel marco marcus margaret maria mariam marie mario mark marta martha \
    martin mary maryam mason mateo matt matteo matthew max maya megan mei melissa mia michael \
    michelle miguel mike mila mohamed mohammad mohammed molly muhammad nancy naomi natalia \
    natalie nathan nicholas nick nicole nina noah nora olga oliver olivia omar oscar owen pablo \
    patricia patrick paul paula pedro penelope peter philip pierre priya rachel rahul raj \
    raymond rebecca ricardo richard riley robert rohan ronald rosa ruth ryan sam samantha samuel \
    sandra santiago sara sarah scott sean sebastian sharon simon sofia sophia sophie stefan \
    stephanie stephen steve steven susan taylor theo theodore thomas tim timothy tom tony tyler \
    valentina vanessa victor victoria vincent wei william wyatt xavier yuki yusuf zachary zara \
    zoe zoey";

pub fn is_given_name(word: &str) -> bool {
    is_among(&bare(word), COMMON)
}
